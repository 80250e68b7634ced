"""The postman's tour of an undirected graph, by pairing its vertices of odd degree."""
