"""Random files whose records are mostly written alike, with odd ones and faults among them."""

from random import Random

NUMBERS = ["1", "2", "30", "2.5", "-4", "1e3"]


class Writer:
    def __init__(self, seed: int) -> None:
        self.draw = Random(seed)
        self._oddness = self.draw.choice([0, 0.01, 0.03, 0.2])
        self._gaps = self.draw.choice([0, 0, 0.3, 0.8])

    def pick(self, usual: list[str], odd: list[str]) -> str:
        return self.draw.choice(odd if self.draw.random() < self._oddness else usual)

    def some(self, names: list[str]) -> list[str]:
        return self.draw.sample(names, self.draw.randrange(4))

    def present(self, names: list[str]) -> list[str]:
        kept = [name for name in names if self.draw.random() >= self._gaps]
        return kept if self.draw.random() >= self._oddness else [*kept[::-1], *kept[:1]]

    def arranged(self, vertices: list[str], edges: list[str]) -> list[str]:
        mixed = self.draw.sample(vertices + edges, len(vertices + edges))
        return self.draw.choice([vertices + edges, vertices + edges, edges + vertices, edges, mixed])

    def damaged(self, text: str) -> str:
        if self.draw.random() > 0.15:
            return text
        at = self.draw.randrange(len(text))
        return text[:at] + self.draw.choice(["", *'"<>&,]}\n\\\x01\ufffe']) + text[at + 1 :]


def random_json(seed: int) -> str:
    writer = Writer(seed)
    draw, pick = writer.draw, writer.pick
    spelling = draw.choice(["{}", "{}", '"v{}"', '"\\u00e9 {}"', '"é{}"', "[0, {}]", "{}.0"])
    ids = [spelling.format(at) for at in range(12)]
    odd = [
        "null",
        "true",
        '""',
        '"1"',
        "1.0",
        "NaN",
        '"\\ud800"',
        '"a\\"b"',
        "[]",
        '{"id": 1}',
        '"}, {"',
        '"a\tb"',
    ]
    gap = draw.choice(["", " ", "\n  "])

    def item(members: list[tuple[str, str]], keys: list[str]) -> str:
        members = [*members, *((key, pick(NUMBERS, odd)) for key in writer.present(keys))]
        written = f",{gap}".join(f'"{key}":{gap[:1]}{value}' for key, value in members)
        return pick(
            [f"{{{gap}{written}{gap}}}"] * 9,
            [f'{{"data": {{{written}}}}}', "[1, 2]", f"\n// a\n{{{written}}}"],
        )

    key, keys = (
        draw.choice(["id", "id", "name", "Id", "group"]),
        writer.some(["x", "y", "label", "name", "X"]),
    )
    nodes = [item([(key, pick([name], odd + ids))], keys) for name in ids[: draw.choice([0, 8, 12, 12])]]
    ends = draw.choice([("source", "target")] * 3 + [("From", "to"), ("u", "v")])
    keys = writer.some(
        ["weight", "weight", "cost", "Weight", "name", "size", "key", "directed", "from", "data"]
    )
    meant = draw.choice([ids, ids, list(map(str, range(8)))])
    links = [item([(end, pick(meant, odd)) for end in ends], keys) for _ in range(20)]
    lists = [
        f'"nodes": [{f",{gap}".join(nodes)}]',
        f'"{draw.choice(["links", "edges"])}": [{f",{gap}".join(links)}]',
    ]
    more = ['"directed": true'] * 9 + ['"links": []', '"a": 1, "a": 2', '"source": [1], "target": [2]']
    whole = "{" + ",\n".join(draw.sample([*lists, draw.choice(more)], 3)) + "}"
    return writer.damaged(draw.choice([whole] * 12 + [f'{{"graph": {whole}}}', f"[{whole}]", whole * 2]))


def random_dot(seed: int) -> str:
    writer = Writer(seed)
    draw, pick = writer.draw, writer.pick
    spelling, count = draw.choice(["{}", "n{}", '"é {}"']), draw.choice([6, 60])
    ids = [spelling.format(at) for at in range(count)]
    odd = ['""', '"a\\"b"', '"a\\\\b"', '"two\nlines"', "<b>", '"1,2"', '"node"', "-1", "x"]
    kind, arrow = draw.choice([("graph", "--"), ("digraph", "->")])
    gap, end = draw.choice([",", " ", ",\n\t"]), draw.choice([";\n", "\n", ";", " "])

    def listed(names: list[str]) -> str:
        values = [f"{name}={pick([*NUMBERS, chr(34) * 2], odd)}" for name in writer.present(names)]
        return f" [{gap.join(values)}]" if values else ""

    of_vertex = writer.some(["label", "pos", "supply", "shape", "X"])
    of_edge = writer.some(
        ["weight", '"weight"', "Weight", "label", "key", "color", "size", "pos", "dir", "cost"]
    )
    vertices = [pick([name], odd) + listed(of_vertex) for name in ids[:10]]
    arrows = [pick([arrow], ["--", "->", ":p ->", "-> a ->"]) for _ in range(25)]
    edges = [f"{pick(ids, odd)} {own} {pick(ids, odd)}{listed(of_edge)}" for own in arrows]
    statements = writer.arranged(vertices, edges)
    for other in writer.some(["edge [weight=7, name=a]", "node [supply=1]", 'edge [label=""]', "/* a */ b"]):
        statements.insert(draw.randrange(len(statements)), other)
    body = "".join(statement + end for statement in statements)
    body = draw.choice([body, body, f"subgraph s {{ {body} }} z {arrow} subgraph s {{}}"])
    return writer.damaged(f"{draw.choice(['', 'strict '])}{kind} {{\n{body}}}\n")


def random_graphml(seed: int) -> str:
    writer = Writer(seed)
    draw, pick = writer.draw, writer.pick
    spelling = draw.choice(["n{}", "n{}", "é {}", "a&amp;{}"])
    ids = [spelling.format(at) for at in range(10)]
    odd = ["", " ", " 7 ", "\n 3\n", "a\tb", "&#10;5&#x20;", "&lt;", "a>b", "a/>", "&#00000000049;", "x"]
    gap = draw.choice(["", "\n  "])

    def drawing(kind: str) -> str:
        tag = f"y:{kind.title()}Label"
        model = pick(["", '<y:LabelModel><y:SmartNodeLabelModel a="1"/></y:LabelModel>'], ["<y:Shape/>2"])
        label = f'<{tag} a="{pick(["1"], odd)}">{pick(NUMBERS, odd)}{model}</{tag}>'
        label = pick([label], ["", f"<{tag}/>", label * 2, f"<y:Path>{label}</y:Path>"])
        if kind == "node":
            place = f'<y:Geometry height="1" width="1" x="{pick(NUMBERS, odd)}" y="2"/>'
            return f"<y:ShapeNode>{pick([place], ['', place * 2])}{gap}<y:Fill/>{label}{gap}</y:ShapeNode>"
        heads = f'<y:Arrows source="none" target="{pick(["standard"], ["none"])}"/>'
        path = f'<y:Path>{gap}<y:Point x="1"/></y:Path>'
        return f"<y:PolyLineEdge>{path}{heads}{gap}{label}</y:PolyLineEdge>"

    def record(kind: str, own: str, names: list[str], keys: list[str]) -> str:
        own += "".join(f' {name}="{pick(NUMBERS, odd)}"' for name in dict.fromkeys(writer.present(names)))
        texts = [
            (key, pick([drawing(kind)], odd) if key == "g" else pick(NUMBERS, [*odd, "<b/>"]))
            for key in writer.present(keys)
        ]
        data = "".join(f'{gap}<data key="{key}">{text}</data>' for key, text in texts)
        whole = f"<{kind} {own}>{data}{gap}</{kind}>" if data else f"<{kind} {own}/>"
        around = [
            "<!-- {} -->",
            "<![CDATA[{}]]>",
            '<node id="in"><graph>{}</graph></node>',
            "<desc>{}</desc>",
        ]
        return pick(["{}"], around).format(whole * int(pick(["1"], ["4"])))

    names = {"w": "weight", "W": "Weight", "l": "label", "n": "name", "x": "x", "s": "size"}
    keys = "".join(f'<key id="{key}" attr.name="{name}"/>' for key, name in names.items())
    keys += pick(['<key id="g" yfiles.type="graphics"/>'], [""])
    of_node, of_edge = (
        (writer.some(["label", "name", "Z", "directed"])[:1], writer.some([*names, *"ggu"])) for _ in "ne"
    )
    nodes = [record("node", f'id="{pick([name], ids + odd)}"', *of_node) for name in ids]
    edges = [
        record("edge", f'source="{pick(ids, odd)}" target="{pick(ids, odd)}"', *of_edge) for _ in range(20)
    ]
    kind = draw.choice(["directed", "undirected"])
    graph = f'<graph edgedefault="{kind}">{gap.join(writer.arranged(nodes, edges))}</graph>'
    doctype = pick([""], ["<!DOCTYPE graphml [<!ATTLIST node id NMTOKEN #IMPLIED>]>"])
    return writer.damaged(
        f"{doctype}<graphml>{keys}{' ' * 700}\n{graph * draw.choice([1, 1, 2])}</graphml>\n"
    )
