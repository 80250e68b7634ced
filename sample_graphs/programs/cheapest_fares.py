"""Dijkstra's algorithm, with a bug.

Try: tui-graph debug cheapest_fares.py cheapest_fares.in --as distances
"""

import heapq

n, m = map(int, input().split())
routes = [[] for _ in range(n + 1)]
for _ in range(m):
    a, b, price = map(int, input().split())
    routes[a].append((b, price))
    routes[b].append((a, price))

fare = [float("inf")] * (n + 1)
fare[1] = 0
seen = {1}
heap = [(0, 1)]
while heap:
    paid, town = heapq.heappop(heap)
    for to, price in routes[town]:
        if to not in seen and paid + price < fare[to]:
            seen.add(to)
            fare[to] = paid + price
            heapq.heappush(heap, (fare[to], to))

print(*fare[1:])
