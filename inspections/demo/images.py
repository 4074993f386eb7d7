"""Paint pictures of damaged concrete. Each says on its face that it is generated."""

import io
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFilter, ImageFont

_HEIGHT, _WIDTH = 600, 800
_RUST = (0.47, 0.24, 0.11)

Field = NDArray[np.floating]


class Canvas:
    """A concrete surface with a colour and a relief, lit from above when it is developed."""

    def __init__(self, seed: int) -> None:
        self.random = np.random.default_rng(seed)
        self.y, self.x = np.mgrid[0 : 1 : _HEIGHT * 1j, 0 : 1 : _WIDTH * 1j]
        tone = 0.64 + 0.035 * self.noise(1.3) + 0.018 * self.noise(0.3)
        self.colour = tone[..., None] * np.array([1.0, 0.985, 0.95])
        self.relief = 0.35 * self.noise(0.7) - 2.0 * (self.noise(0.75) > 3.0)
        self.relief += 1.2 * (np.abs((self.y * 3.2 + 0.3) % 1 - 0.5) < 0.008)  # Formwork joints.

    def noise(self, smoothness: float, stretch: float = 1) -> Field:
        """Noise with a standard deviation of 1. `stretch` draws it out downwards."""
        down, across = np.fft.fftfreq(_HEIGHT)[:, None] * stretch, np.fft.rfftfreq(_WIDTH)
        spectrum = np.fft.rfft2(self.random.standard_normal((_HEIGHT, _WIDTH)))
        field = np.fft.irfft2(spectrum / (np.hypot(down, across) + 0.002) ** smoothness)
        return (field - field.mean()) / field.std()

    def tint(self, amount: Field, colour: tuple[float, float, float]) -> None:
        share = np.clip(amount, 0, 1)[..., None]
        self.colour = self.colour * (1 - share) + np.array(colour) * share

    def crack_line(self, start: complex, end: complex, width: float) -> Field:
        steps = np.linspace(0, 1, 160)
        wander = np.cumsum(self.random.normal(0, 0.0035, (160, 2)), axis=0) @ (1, 1j)
        points = start + (end - start) * steps + wander
        mask = Image.new("L", (_WIDTH, _HEIGHT))
        pen = ImageDraw.Draw(mask)
        for a, b, along in zip(points, points[1:], steps, strict=False):
            line = (a.real * _WIDTH, a.imag * _HEIGHT, b.real * _WIDTH, b.imag * _HEIGHT)
            pen.line(
                line, 255, max(1, round(width * (1.1 - along) * self.random.uniform(0.6, 1.3)))
            )
        return np.asarray(mask.filter(ImageFilter.GaussianBlur(0.7))) / 255

    def patch(self, size: float) -> Field:
        """Above 0 inside a ragged blotch."""
        return size - np.hypot((self.x - 0.5) * 0.75, self.y - 0.47) + 0.035 * self.noise(1.7)

    def develop(self, closer: float) -> bytes:
        down, across = np.gradient(self.relief)
        light = np.clip(1 + 0.13 * down + 0.05 * across, 0.35, 1.3)
        light *= 1.06 - 0.35 * ((self.x - 0.45) ** 2 + (self.y - 0.4) ** 2)
        pixels = np.clip(self.colour * light[..., None] * 255, 0, 255).astype(np.uint8)
        seen = (_WIDTH * closer, _HEIGHT * closer, _WIDTH, _HEIGHT)
        image = Image.fromarray(pixels).resize((_WIDTH, _HEIGHT), box=seen)
        pen = ImageDraw.Draw(image)
        pen.rectangle((0, _HEIGHT - 44, 380, _HEIGHT), "#222")
        font = ImageFont.load_default(24)
        pen.text((14, _HEIGHT - 36), "Generated image, not a photo", "white", font)
        output = io.BytesIO()
        image.save(output, "JPEG", quality=85)
        return output.getvalue()


def _spall(canvas: Canvas, severity: float) -> None:
    inside = np.clip(canvas.patch(0.13 + 0.2 * severity) * 45, 0, 1)
    canvas.relief += inside * (2.6 * canvas.noise(1.15) - 22)
    canvas.tint(inside * (0.75 + 0.2 * canvas.noise(1.0)), (0.5, 0.47, 0.42))
    if severity < 0.4:
        return
    rust = canvas.noise(1.0)
    bars = [(canvas.y - y, 0.024) for y in (0.4, 0.56)] + [
        (canvas.x - x, 0.008) for x in (0.36, 0.66)
    ]
    for offset, radius in bars:
        canvas.tint(inside * np.exp(-((offset / radius / 2.8) ** 2)) * (0.45 + 0.15 * rust), _RUST)
        bar = np.sqrt(np.clip(1 - (offset / radius) ** 2, 0, 1)) * (inside > 0.98)
        canvas.relief += bar * (radius * 650 + 1.2 * np.sin(canvas.x * 260 + canvas.y * 130))
        canvas.tint((bar > 0) * (0.85 + 0.12 * rust), (0.33, 0.17, 0.1))


def _crack(canvas: Canvas, severity: float) -> None:
    for start, end, share in ((0.42 + 1j, 0.55 + 0.02j, 1), (0.74 + 1j, 0.68 + 0.4j, 0.5)):
        line = canvas.crack_line(start, end, (2 + 5 * severity) * share)
        canvas.relief -= 4 * line
        canvas.tint(line, (0.13, 0.12, 0.11))


def _efflorescence(canvas: Canvas, severity: float) -> None:
    below = np.clip((canvas.y - 0.25 - 0.015 * canvas.noise(1.8)) * 30, 0, 1)
    fading = below * np.exp(-(((canvas.x - 0.5) / 0.33) ** 2)) * (1.15 - canvas.y)
    canvas.tint(fading * 0.8, (0.36, 0.37, 0.34))
    crust = np.clip(fading * (canvas.noise(1.3, stretch=14) + 2.2 * severity), 0, 1)
    canvas.relief += 4 * crust
    canvas.tint(crust, (0.93, 0.92, 0.87))
    canvas.tint(canvas.crack_line(0.03 + 0.27j, 0.97 + 0.25j, 3), (0.2, 0.2, 0.18))


def _rust_stain(canvas: Canvas, severity: float) -> None:
    below = np.clip((canvas.y - 0.3) * 14, 0, 1) * (1.1 - canvas.y)
    streaks = canvas.noise(1.3, stretch=14) * 0.4 + 0.4 + severity
    canvas.tint(below * np.exp(-(((canvas.x - 0.5) / 0.25) ** 2)) * streaks, _RUST)
    canvas.tint(canvas.crack_line(0.05 + 0.33j, 0.95 + 0.32j, 3 + 4 * severity), (0.16, 0.1, 0.07))


_PAINTERS: dict[str, Callable[[Canvas, float], None]] = {
    "spall": _spall,
    "crack": _crack,
    "efflorescence": _efflorescence,
    "rust": _rust_stain,
}


def paint(kind: str, severity: float, seed: int, closer: float = 0) -> bytes:
    """A JPEG. One seed shows the same spot, so that a growing `severity` (0 to 1) is a history.

    `closer` is the share that is cropped, since no two visits stand in the same place.
    """
    canvas = Canvas(seed)
    _PAINTERS[kind](canvas, severity)
    return canvas.develop(closer)
