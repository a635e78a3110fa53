"""Trains the network in src/audio/pulse-network.ts. Needs PyTorch and SciPy.

Usage: python3 -B scripts/audio/train.py BANDS_FOLDER WEIGHTS.json [UPDATES]
BANDS_FOLDER comes from `node scripts/run.mjs audio/bands`. Each subfolder is drawn from in proportion to
the square root of its number of files. A file with no beats is an example of what is not music; a file
with one is music whose beats are unknown.
UPDATES is 7,000 by default, and a thousand take about 30 s on one core.

The shipped weights were made as follows, which takes about half an hour and gives similar weights, not the
same ones. Install python3-torch, python3-scipy, python3-mido, fluidsynth, mma and ffmpeg. Outside the
project, unpack the Debian 12 packages of sources.json into PACKAGES with `dpkg -x`, and unzip Nexuiz's
music.pk3 there too. ESC10 is GitHub's karolpiczak/ESC-10 at commit 553c8f1: its folds 1 to 3 are trained on,
fold 4 is for tuning, and fold 5 is held out. The recordings have no labels, so a first network learns from
the rest and labels them, and a second labels them again for the third, which is shipped.

    python3 -B scripts/audio/compose.py PACKAGES CLIPS
    python3 -B scripts/audio/gather.py PACKAGES ESC10 CLIPS
    node scripts/run.mjs audio/bands CLIPS BANDS
    mv BANDS/recordings RECORDINGS
    python3 -B scripts/audio/train.py BANDS FIRST.json 6000
    python3 -B scripts/audio/label.py RECORDINGS FIRST.json BANDS/recordings
    python3 -B scripts/audio/train.py BANDS SECOND.json 8000
    rm -r BANDS/recordings
    python3 -B scripts/audio/label.py RECORDINGS SECOND.json BANDS/recordings
    python3 -B scripts/audio/train.py BANDS src/audio/pulse-weights.json 22000
    npx biome format --write src/audio/pulse-weights.json

That is 224 minutes of generated music, 41 of MIDI, 371 of recordings, most of them model-labelled, and 54
that are not music.
"""

import json
import sys
from pathlib import Path

import numpy as np
import torch
from scipy.signal import lfilter
from torch import nn
from torch.nn import functional

sys.path.append(str(Path(__file__).parents[1]))
from stored_layers import save_layers

# These mirror bands.ts and pulse-network.ts.
BANDS, STEPS_PER_SECOND, FRAMES_PER_SECOND = 48, 100, 50
PHASES, TEMPOS, SLOWEST_BPM, FASTEST_BPM = 16, 20, 55, 215
CHANNELS, DILATIONS = 32, (1, 2, 4, 8, 16, 32, 64, 3)

CROP_FRAMES, BATCH = 600, 8
# Half-size numbers train twice as fast, on a processor that has them.
PROCESSOR = Path("/proc/cpuinfo")
PRECISION = torch.bfloat16 if PROCESSOR.exists() and "avx512_bf16" in PROCESSOR.read_text() else torch.float32
random = np.random.default_rng(0)


def convolve(layer: nn.Linear, state: torch.Tensor, gap: int = 1) -> torch.Tensor:
    """Runs a layer on each frame and on as many earlier ones, `gap` apart, as it has inputs for."""
    # PyTorch's fastest path on a processor is for images with their channels last.
    state = state.contiguous(memory_format=torch.channels_last)
    kernel = layer.weight.view(layer.out_features, -1, 1, state.shape[1]).flip(1).permute(0, 3, 2, 1)
    reach = gap * (kernel.shape[3] - 1)
    output = functional.conv2d(
        state, kernel.to(state.dtype), layer.bias.to(state.dtype), 1, (0, reach), (1, gap)
    )
    return output[..., : state.shape[3]]


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.first = nn.Linear(2 * BANDS, CHANNELS)
        self.across = nn.ModuleList(nn.Linear(3 * CHANNELS, CHANNELS) for _ in DILATIONS)
        self.back = nn.ModuleList(nn.Linear(CHANNELS, CHANNELS) for _ in DILATIONS)
        self.last = nn.Linear(CHANNELS, PHASES + TEMPOS + 1)

    def forward(self, inputs: torch.Tensor) -> torch.Tensor:
        state = convolve(self.first, inputs.transpose(1, 2)[:, :, None]).relu()
        for gap, across, back in zip(DILATIONS, self.across, self.back):
            hidden = convolve(across, state, gap).relu()
            if self.training:
                hidden = hidden * ((torch.rand(len(hidden), CHANNELS, 1, 1) > 0.1) / 0.9).to(hidden.dtype)
            state = state + convolve(back, hidden)
        # In half-size numbers, PyTorch 1.13 passes wrong gradients back from a layer of this size.
        return self.last(state[:, :, 0].transpose(1, 2).float())

    def layers(self) -> list[nn.Linear]:
        return [self.first, *(layer for pair in zip(self.across, self.back) for layer in pair), self.last]


def smooth(power: np.ndarray, time_constant_frames: float) -> np.ndarray:
    keep = np.exp(-1 / time_constant_frames)
    return lfilter(np.float32([1 - keep]), np.float32([1, -keep]), power, axis=0)


def inputs_of(power: np.ndarray) -> np.ndarray:
    usual = smooth(power, 2 * FRAMES_PER_SECOND)
    level = np.log(power / (usual + 1e-5 * usual.sum(1, keepdims=True) + 1e-13) + 0.02)
    rise = np.maximum(np.diff(level, axis=0, prepend=np.float32(np.log(0.02))), 0)
    return np.concatenate([level / 2, rise], 1)


def curve(spread_db: float) -> np.ndarray:
    decibels = np.interp(np.arange(BANDS), np.linspace(0, BANDS - 1, 7), random.normal(0, spread_db, 7))
    return np.float32(10 ** (decibels / 10))


def crop(power: np.ndarray, speed: float) -> tuple[np.ndarray, np.ndarray]:
    """A stretch of a clip at another speed and pitch, and the clip's time at each of its frames."""
    steps = np.arange(2 * CROP_FRAMES) * speed
    if random.random() < 0.25:
        # Players hurry and drag, and nearly all of the material keeps a machine's time.
        knots = np.linspace(0, len(steps), 7)
        steps = np.cumsum(speed * np.exp(np.interp(np.arange(len(steps)), knots, random.normal(0, 0.03, 7))))
    steps += random.uniform(-100, max(0, len(power) - steps[-1]))
    rows = np.clip(steps, 0, len(power) - 2)
    whole, part = rows.astype(int), np.float32(rows % 1)[:, None]
    taken = (power[whole] * (1 - part) + power[whole + 1] * part) * (rows == steps)[:, None]
    bands = np.clip(np.arange(BANDS) * random.uniform(0.9, 1.1) + random.uniform(-1, 1), 0, BANDS - 1)
    frames = (taken[::2] + taken[1::2])[:, bands.round().astype(int)] * curve(5)
    return frames / (frames.mean() + 1e-20), (steps[1::2] + 1) / STEPS_PER_SECOND


def spoil(power: np.ndarray, beatless: list) -> np.ndarray:
    """What a voice-over, a room, a small loudspeaker, a limiter and a cheap microphone do to the bands."""

    def flutter(depth: float) -> np.ndarray:
        noise = random.standard_normal(power.shape, np.float32)
        return np.exp(noise * np.linspace(depth, depth / 4, BANDS, dtype=np.float32))

    if beatless and random.random() < 0.4:
        other = crop(beatless[random.integers(len(beatless))], random.uniform(0.4, 1.1))[0]
        power = power + other * 10 ** random.uniform(-1.5, 0)
    if random.random() < 0.5:
        power = power + smooth(power, random.uniform(1, 8)) * flutter(0.7) * 10 ** random.uniform(-1, 0.3)
    if random.random() < 0.35:
        power = power * np.float32(np.minimum(1, (np.arange(1, BANDS + 1) / random.uniform(4, 14)) ** 6))
    if random.random() < 0.15:
        power = power * np.where(np.arange(BANDS) > random.integers(34, 47), np.float32(1e-6), np.float32(1))
    if random.random() < 0.3:
        power = power / (smooth(power.mean(1, keepdims=True), 2) + 0.01) ** random.uniform(0.2, 0.7)
    if random.random() < 0.5:
        power = power + flutter(0.7) * curve(6) * power.mean() * 10 ** random.uniform(-3.5, -0.8)
    return power


def example(clip: tuple, beatless: list) -> tuple[np.ndarray, ...]:
    """Inputs, then for each frame the target phases and tempos, and whether it is music."""
    power, beats = clip
    speed = np.exp(random.uniform(-0.2, 0.2))
    frames, seconds = crop(power, speed)
    phases, tempos = np.zeros((CROP_FRAMES, PHASES)), np.zeros((CROP_FRAMES, TEMPOS))
    if len(beats) > 1:
        known = ((seconds >= beats[0]) & (seconds <= beats[-1]))[:, None]
        phase = np.interp(seconds, beats, np.arange(len(beats)))[:, None]
        phases = np.exp(10 * np.cos(2 * np.pi * (phase - np.arange(PHASES) / PHASES)))
        phases *= known / phases.sum(1, keepdims=True)
        bpm = np.interp(seconds, beats[1:], 60 * speed / np.diff(beats)).clip(SLOWEST_BPM, FASTEST_BPM)
        place = np.log(bpm / SLOWEST_BPM) / np.log(FASTEST_BPM / SLOWEST_BPM) * (TEMPOS - 1)
        tempos = np.exp(-((place[:, None] - np.arange(TEMPOS)) ** 2))
        tempos *= known / tempos.sum(1, keepdims=True)
    return inputs_of(spoil(frames, beatless)), phases, tempos, np.full(CROP_FRAMES, len(beats) > 0)


def read_beats(path: Path) -> np.ndarray:
    return np.unique([float(word) for word in path.read_text().split()])


def load(folder: Path) -> tuple[list, np.ndarray]:
    paths = sorted(folder.rglob("*.bands"))
    if not paths:
        sys.exit(f"{folder} has no .bands files.")
    clips = [
        (np.fromfile(path, "f4").reshape(-1, BANDS), read_beats(path.with_suffix(".beats"))) for path in paths
    ]
    shares = np.array([sum(other.parent == path.parent for other in paths) ** -0.5 for path in paths])
    return clips, shares / shares.sum()


def restore(path: Path) -> Network:
    network = Network().eval()
    for layer, stored in zip(network.layers(), json.loads(path.read_text())):
        rows = torch.from_numpy(np.float32(stored["rows"]) * np.float32(stored["scales"])[:, None])
        layer.load_state_dict({"weight": rows[:, :-1], "bias": rows[:, -1]})
    return network


def train(folder: Path, weights: Path, updates: int) -> None:
    torch.manual_seed(0)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    clips, shares = load(folder)
    beatless = [power for power, beats in clips if len(beats) == 0]
    network = Network()
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 5e-3, total_steps=updates, pct_start=0.1)
    losses = []
    for update in range(1, updates + 1):
        batch = [example(clips[index], beatless) for index in random.choice(len(clips), BATCH, p=shares)]
        inputs, phases, tempos, pulses = (torch.from_numpy(np.stack(part)).float() for part in zip(*batch))
        phase, tempo, pulse = network(inputs.to(PRECISION)).split([PHASES, TEMPOS, 1], 2)
        loss = (
            -(phases * phase.log_softmax(2)).sum(2).mean()
            - 0.3 * (tempos * tempo.log_softmax(2)).sum(2).mean()
            + 0.3 * functional.binary_cross_entropy_with_logits(pulse[:, :, 0], pulses)
        )
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 1)
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if update % 250 == 0 or update == updates:
            print(update, round(np.mean(losses[-250:]), 3), flush=True)
            save_layers(network.layers(), weights)


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    train(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]) if len(sys.argv) == 4 else 7000)
