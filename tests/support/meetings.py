"""Set up reviews in the test's own process."""


class Meeting:
    """A review that the cast's engineer has started."""

    def __init__(self, cast, inspection):
        self.cast, self.inspection = cast, inspection
        self.id = cast.engineer.post("reviews/", inspection=inspection)["id"]
        self.path = f"reviews/{self.id}/"

    @property
    def items(self):
        return self.cast.viewer.list(f"agenda-items/?review={self.id}")

    def on(self, index, name, who="engineer", **body):
        path = f"agenda-items/{self.items[index]['id']}/{name}/"
        return getattr(self.cast, who).post(path, **body)

    def vote(self, index, **values):
        """A whole round, with the reveal."""
        self.on(index, "ballot")
        for who, value in values.items():
            self.on(index, "vote", who, value=value)
        return self.on(index, "reveal")
