// Making elements. Text only ever goes in as text, so a label cannot become markup.

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const byId = (id) => document.getElementById(id);

/** Scrolls one pane, where scrollIntoView would move the whole page. */
export function reveal(pane, node) {
  const outer = pane.getBoundingClientRect(), inner = node.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - outer.height / 2;
  }
  const isHidden = inner.left < outer.left || inner.right > outer.right;
  if (isHidden && inner.width < outer.width / 2) pane.scrollLeft += inner.left - outer.left - outer.width / 2;
}

export function showDialog(...children) {
  byId("dialog").firstElementChild.replaceChildren(...children);
  byId("dialog").showModal();
}
