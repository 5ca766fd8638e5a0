"""Union-find on integers."""


class DisjointSets:
    def __init__(self) -> None:
        self._parent: dict[int, int] = {}

    def find(self, item: int) -> int:
        root = item
        while root in self._parent:
            root = self._parent[root]
        while item != root:
            self._parent[item], item = root, self._parent[item]
        return root

    def join(self, first: int, second: int) -> bool:
        """Whether the two were apart until now."""
        first, second = self.find(first), self.find(second)
        if first != second:
            self._parent[second] = first
        return first != second
