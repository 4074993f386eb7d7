from pathlib import Path


def damage_in(path: Path, folder: Path) -> list:
    return []


def known_of(damage): ...
