"""Find the weights under which the right paths through a graph are likeliest."""

import numpy as np
from scipy.optimize import minimize

from fitting.graph import Floats, Graph

#: A feature must be expected, or be right, at least this often to get a weight.
_LEAST_MASS = 1.0
_ROUNDS = 70


class _Paths:
    """The forward-backward algorithm, on a column of every line at once."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        levels = graph.levels[graph.targets]
        order = np.argsort(levels, kind="stable")
        self._columns = [
            (edges, graph.sources[edges], graph.targets[edges])
            for edges in np.split(order, np.flatnonzero(np.diff(levels[order])) + 1)
        ]
        self._lasts = np.unique(graph.lasts)

    def chances(self, states: Floats, edges: Floats) -> tuple[float, Floats, Floats]:
        """From their weights: the logarithm of that of all paths, and each one's probability."""
        graph = self._graph
        edges = edges * states[graph.targets]
        forward, backward = (graph.levels == 0).astype(float), np.zeros(len(states))
        backward[self._lasts] = 1
        weights = [edges[column[0]] for column in self._columns]
        for (_, sources, targets), weight in zip(self._columns, weights, strict=True):
            np.add.at(forward, targets, forward[sources] * weight)
        for (_, sources, targets), weight in zip(self._columns[::-1], weights[::-1], strict=True):
            np.add.at(backward, sources, backward[targets] * weight)
        totals = np.maximum(forward[graph.lasts], 1e-300)
        backward /= totals
        return (
            float(np.log(totals[self._lasts]).sum()),
            forward * backward,
            forward[graph.sources] * edges * backward[graph.targets],
        )


def fitted(graph: Graph, stiffness: Floats) -> Floats:
    """A conditional random field. Each weight is held near 0 by its stiffness, which may be inf."""
    paths = _Paths(graph)
    by_state, by_edge = graph.state_features, graph.edge_features

    def both(weights: Floats) -> list[tuple[float, Floats, Floats]]:
        states = np.exp(-graph.state_costs - by_state @ weights)
        edges = np.exp(-graph.edge_costs - by_edge @ weights)
        return [paths.chances(states, edges), paths.chances(states * graph.allowed, edges)]

    (_, states, edges), (_, right_states, right_edges) = both(np.zeros(len(stiffness)))
    mass = by_state.T @ (states + right_states) + by_edge.T @ (edges + right_edges)
    kept = (mass >= _LEAST_MASS) & np.isfinite(stiffness)
    # Scaling each weight by how much is in doubt about it makes the search several times shorter.
    doubt = by_state.T @ (states * (1 - states)) + by_edge.T @ (edges * (1 - edges))
    by_state, by_edge, stiffness = by_state[:, kept], by_edge[:, kept], stiffness[kept]
    scale = (np.maximum(doubt[kept], 0) + stiffness) ** -0.5

    def loss(scaled: Floats) -> tuple[float, Floats]:
        weights = scaled * scale
        (total, states, edges), (right, right_states, right_edges) = both(weights)
        slope = by_state.T @ (right_states - states) + by_edge.T @ (right_edges - edges)
        penalty = float(stiffness @ weights**2) / 2
        return total - right + penalty, (slope + stiffness * weights) * scale

    start = np.zeros(len(scale))
    found = minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": _ROUNDS})
    weights = np.zeros(len(kept))
    weights[kept] = found.x * scale
    return weights
