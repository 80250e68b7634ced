"""A topological order by depth-first search, with a bug.

Try: tui-graph debug course_order.py --as topological-order
"""

unlocks = {
    "logic": ["proofs", "coding"],
    "proofs": ["graphs"],
    "coding": ["trees"],
    "trees": ["graphs"],
    "graphs": ["flows"],
    "flows": [],
}
planned, order = set(), []


def plan(course):
    planned.add(course)
    order.append(course)
    for later in unlocks[course]:
        if later not in planned:
            plan(later)


for course in unlocks:
    if course not in planned:
        plan(course)
print(*order)
