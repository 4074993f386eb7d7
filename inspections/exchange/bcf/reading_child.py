"""Read a BCF file in a child process, and say what `dim read-damage` prints of it."""

import sys
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from inspections.child_process import Limits, Send, run_child, serve
from inspections.exchange.damage import FoundDamage
from inspections.messages import Message

from .description_block import said_in
from .reading import read_topics
from .topics import Contents, Topic

LIMITS = Limits(seconds=600, memory_bytes=4 * 2**30)


def read_contents(path: Path, on_tick: Callable[[], None] = lambda: None) -> Contents:
    contents = Contents()
    for record in run_child(__name__, [path], LIMITS, on_tick):
        if "topic" in record:
            contents.topics.append(Topic.of(record["topic"]))
        elif "projects" in record:
            contents.name, contents.projects = record["name"], record["projects"]
        else:
            contents.left_out.append((record["subject"], Message.of(record["message"])))
    return contents


def found_damage(topic: Topic) -> FoundDamage:
    """Without a model, only the topic's selection can name an element."""
    said = said_in(topic)
    files = [(one.snapshot.rpartition("/")[2], one.snapshot) for one in topic.viewpoints]
    files += [(one.name, one.file) for one in topic.documents]
    files += [(link, link) for link in topic.links]
    return FoundDamage(
        key=topic.guid,
        name=topic.title,
        type=said.type,
        description=topic.description,
        element=next(iter(topic.selected), None),
        documents=[{"name": name, "location": file} for name, file in files if file],
    )


def _read(send: Send) -> None:
    contents = read_topics(Path(sys.argv[1]))
    send({"name": contents.name, "projects": contents.projects})
    for topic in contents.topics:
        send({"topic": asdict(topic)})
    for subject, message in contents.left_out:
        send({"subject": subject, "message": asdict(message)})


if __name__ == "__main__":
    serve(_read)
