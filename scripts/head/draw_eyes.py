"""Draws eyes as a camera would see them, each with a known gap between its lids. No photograph goes in.

Lengths are centimetres on the face, with y downwards and the origin midway between the eye's corners.
"""

import torch
from torch import Tensor
from torch.nn import functional

# These mirror src/head/eyes.ts.
COLUMNS, ROWS, VIEW_CM = 24, 16, 3.6
FINE = 2
PIXEL_CM = VIEW_CM / COLUMNS / FINE


def step(depth: Tensor, softness: Tensor | float = 0.03) -> Tensor:
    """1 inside a shape and 0 outside it, from how deep inside a point is."""
    return (depth / softness / 4 + 0.5).clamp(0, 1)


def line(distance: Tensor, width: Tensor | float) -> Tensor:
    return (1 - (distance / width / 1.6) ** 2).clamp(min=0) ** 2


def mix(under: Tensor, over: Tensor, cover: Tensor) -> Tensor:
    return under + (over - under) * cover


class Batch:
    """So many eyes at once. Every random choice is made anew for each of them."""

    def __init__(self, count: int) -> None:
        self.count = count
        across = (torch.arange(COLUMNS * FINE) - (COLUMNS * FINE - 1) / 2) * PIXEL_CM
        down = (torch.arange(ROWS * FINE)[:, None] - (ROWS * FINE - 1) / 2) * PIXEL_CM
        # The landmark model places the view roughly, and a turned head narrows the eye.
        across, down = across - self.normal(0.14), down - self.normal(0.13)
        roll, size = self.normal(0.07), self.between(0.85, 1.15)
        self.x = (across + roll * down) / size / (1 - 0.4 * self.between(0, 1) ** 3)
        self.y = (down - roll * across) / size

    def between(self, least: float, most: float) -> Tensor:
        return least + (most - least) * torch.rand(self.count, 1, 1)

    def normal(self, spread: float) -> Tensor:
        return spread * torch.randn(self.count, 1, 1)

    def chance(self, share: float) -> Tensor:
        return (self.between(0, 1) < share).float()

    def mottle(self, rows: int, columns: int) -> Tensor:
        """Smooth noise with so many independent values each way."""
        knots = torch.randn(self.count, 1, rows, columns)
        return functional.interpolate(knots, self.x.shape[1:], mode="bilinear", align_corners=True)[:, 0]

    def spot(self, x: Tensor, y: Tensor, width: Tensor, height: Tensor) -> Tensor:
        return line(self.x - x, width) * line(self.y - y, height)


def draw_skin(b: Batch, tone: Tensor, arch: Tensor, reach: Tensor, upper: Tensor, lower: Tensor) -> Tensor:
    """The socket, the lids with their creases and make-up, and the brow."""
    x, y = b.x, b.y
    skin = tone * (b.mottle(5, 7) * b.between(0, 0.12) + b.mottle(12, 16) * b.between(0, 0.06)).exp()
    socket = b.spot(b.normal(0.3), b.between(-0.8, 0.1), b.between(1, 2.2), b.between(0.5, 1.2))
    by_nose = b.spot(b.between(-1.7, -1), b.between(-0.7, 0.1), b.between(0.3, 0.9), b.between(0.5, 1.2))
    skin = skin * (1 - socket * b.between(-0.1, 0.6)) * (1 - by_nose * b.between(0, 0.65))
    crease = torch.minimum(upper - b.between(0.08, 0.4), b.between(-1, -0.35) * arch - b.between(0, 0.25))
    lid = step(y - crease, 0.06) * step(upper - y) * reach
    skin = skin * (1 + lid * (b.between(-0.2, 0.3) - 0.45 * b.chance(0.15)))
    shine = b.spot(b.normal(0.3), (crease + upper) / 2, b.between(0.3, 0.9), b.between(0.1, 0.35))
    skin = skin * (1 + shine * lid * b.between(0, 1) ** 2 * 0.7)
    skin = skin * (1 - line(y - crease, b.between(0.05, 0.25)) * reach * b.between(0, 0.6) * b.chance(0.8))
    bag = lower + b.between(0.15, 0.5) + arch * b.between(0, 0.4)
    skin = skin * (1 - line(y - bag, b.between(0.06, 0.35)) * reach * b.between(-0.15, 0.4))
    brow = b.between(-2.3, -1) + b.between(0, 0.15) * (x - b.normal(0.5)) ** 2 + b.normal(0.1) * x
    hairs = line(y - brow, b.between(0.2, 0.5)) * (1 + 0.2 * b.mottle(8, 20)).clamp(0, 1)
    return skin * (1 - hairs * b.between(0.1, 0.9))


def draw_ball(b: Batch, tone: Tensor, along: Tensor, upper: Tensor, bottom: Tensor) -> Tensor:
    """The white, shaded by the lids, and the iris wherever it looks."""
    white = mix(tone, b.between(0.4, 0.8), b.between(0, 1)) * b.between(0.45, 1.25)
    white = white * (1 - along.abs().clamp(max=1) ** 2 * b.between(0.1, 0.8))
    iris_x, iris_y = b.normal(0.33).clamp(-0.75, 0.75), bottom - b.between(0.25, 0.65)
    radius, apart = b.between(0.48, 0.68), torch.hypot(b.x - iris_x, b.y - iris_y)
    iris = (0.015 + 0.3 * b.between(0, 1) ** 3) * (1 - line(apart - radius, 0.12) * b.between(0, 0.6))
    ball = mix(white, torch.minimum(iris, white * 0.7), step(radius - apart))
    ball = mix(ball, torch.tensor(0.015), step(b.between(0.12, 0.3) - apart))
    ball = ball * (1 - line(b.y - upper, b.between(0.1, 0.5)) * b.between(0.1, 0.8))
    glint_x, glint_y = iris_x + b.normal(0.2), iris_y + b.normal(0.15)
    glint = b.spot(glint_x, glint_y, b.between(0.04, 0.16), b.between(0.04, 0.12))
    return ball + glint * b.between(0, 1) * b.chance(0.6)


def draw_glasses(b: Batch, picture: Tensor) -> Tensor:
    """Rims that may cross the eye, and what the lenses reflect."""
    worn = b.chance(0.35)
    across = (b.x - b.normal(0.4)).abs() / b.between(1.9, 2.8)
    down = (b.y - b.between(-0.2, 1)).abs() / b.between(1.1, 2)
    rim = line((across**3 + down**3) ** (1 / 3) - 1, b.between(0.03, 0.16)) * worn
    picture = mix(picture, b.between(0, 1) ** 4, (rim * b.between(0.5, 1.6)).clamp(max=1))
    for _ in range(2):
        glare = b.spot(b.normal(1), b.normal(0.7), b.between(0.1, 0.9), b.between(0.08, 0.6))
        picture = picture + (glare * 2).clamp(max=1) * worn * b.chance(0.4) * b.between(0, 0.7) ** 2
    return picture


def blur(pictures: Tensor, spread: Tensor) -> Tensor:
    """A Gaussian blur with its own spread, in pixels, for each picture."""

    def weights(size: int) -> Tensor:
        places = torch.arange(size)
        return (-((places - places[:, None]) ** 2) / (2 * spread**2)).softmax(2)

    return weights(pictures.shape[1]) @ pictures @ weights(pictures.shape[2]).transpose(1, 2)


def photograph(b: Batch, picture: Tensor) -> Tensor:
    """Uneven light, a lens, a tone curve, sharpening and noise. Gives levels from 0 to 255."""
    picture = picture * (b.mottle(2, 3) * b.between(0, 0.45)).exp()
    picture = picture / picture.mean((1, 2), keepdim=True) * b.between(0.15, 0.75) ** 2
    picture = picture.clamp(1e-4, 1) ** b.between(0.45, 1)
    picture = blur(picture, 0.4 + 2.6 * b.between(0, 1) ** 1.5)
    picture = functional.avg_pool2d(picture, FINE)
    picture = picture + (picture - blur(picture, b.between(0.8, 2))) * b.between(0, 1) * b.chance(0.4)
    grain = blur(torch.randn_like(picture), b.between(0.3, 1)) * 0.05 * b.between(0, 1) ** 2
    return ((picture + grain) * 255).clamp(0, 255)


def draw_eyes(count: int) -> tuple[Tensor, Tensor]:
    """Pictures of ROWS by COLUMNS, and the gap between each one's lids."""
    b = Batch(count)
    gap = mix(b.between(0, 1.25), b.between(0, 0.04), b.chance(0.25))
    along = b.x / b.between(1.1, 1.5)
    arch = (1 - along**2).clamp(min=0)
    reach = step(1.15 - along.abs(), 0.12)
    # Seen from below, the lower lid is level or arches upwards, and so does a shut eye.
    bottom = b.between(-0.12, 0.4) + gap * b.between(0, 0.15)
    lower = bottom * arch * (1 + b.normal(0.2) * along)
    upper = lower - gap * arch ** b.between(0.6, 1.1) * (1 + b.between(-0.35, 0.15) * along)

    tone = b.between(0.25, 0.85) ** 2
    picture = draw_skin(b, tone, arch, reach, upper, lower)
    opening = step(b.y - upper) - step(b.y - lower)
    picture = mix(picture, draw_ball(b, tone, along, upper, bottom), opening)
    picture = picture * (1 - line(b.y - lower - 0.08, b.between(0.04, 0.12)) * reach * b.between(-0.2, 0.5))
    # Lashes hang below a shut lid, and stand above an open one.
    taper = (0.6 + 0.4 * arch + b.between(0, 0.4) * along).clamp(min=0.2)
    thickness = (0.05 + 0.22 * b.between(0, 1) ** 2) * taper
    lashes = line(b.y - upper - thickness * (0.6 - 1.5 * gap).clamp(min=-0.5), thickness) * reach
    lashes = lashes * (1 + b.mottle(2, 24) * b.between(0, 0.25)) * b.between(0.45, 1.2)
    picture = picture * (1 - lashes.clamp(0, 0.94))
    fringe = step(b.mottle(2, 14) * 0.5 - b.y - b.between(0.3, 1.5), 0.2) * b.chance(0.08)
    picture = draw_glasses(b, picture * (1 - fringe * b.between(0.3, 0.9)))

    picture = photograph(b, picture)
    return mix(picture, picture.flip(2), b.chance(0.5)), gap.flatten()
