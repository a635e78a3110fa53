"""Trains the network in src/head/eye-network.ts, from random weights and on drawn eyes alone. Needs PyTorch.

Usage: python3 -B scripts/head/train_eyes.py WEIGHTS.json
"""

import sys
from pathlib import Path

import torch
from draw_eyes import draw_eyes
from torch import nn
from torch.nn import functional

sys.path.append(str(Path(__file__).parents[1]))
from stored_layers import save_layers

EYES, BATCH, PASSES = 200_000, 200, 16
# Eyes are open far more often than shut, so a picture that is hard to read should count as open.
TOO_SHUT_COSTS = 2
# These mirror eye-network.ts.
LEAST_CONTRAST = 2
SHAPES = ((1, 12, 4, 2), (12, 24, 3, 2), (24, 32, (3, 5), 1), (32, 1, 1, 1))


def standardise(pictures: torch.Tensor) -> torch.Tensor:
    spread, mean = torch.std_mean(pictures, (1, 2), unbiased=False, keepdim=True)
    return ((pictures - mean) / (spread + LEAST_CONTRAST))[:, None]


def train(weights: Path) -> None:
    torch.manual_seed(0)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    pictures, gaps = (torch.cat(part) for part in zip(*(draw_eyes(BATCH) for _ in range(EYES // BATCH))))
    pictures = standardise(pictures)
    layers = [nn.Conv2d(*shape) for shape in SHAPES]
    network = nn.Sequential(*(part for layer in layers for part in (layer, nn.ReLU())))[:-1]
    network.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 6e-3, total_steps=PASSES * EYES // BATCH)
    for done in range(1, PASSES + 1):
        total = 0.0
        for chosen in torch.randperm(EYES).split(BATCH):
            batch = pictures[chosen].flip(3) if done % 2 else pictures[chosen]
            read, drawn = network(batch).flatten(), gaps[chosen]
            errors = functional.smooth_l1_loss(read, drawn, reduction="none", beta=0.1)
            loss = torch.where(read < drawn, TOO_SHUT_COSTS * errors, errors).mean()
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            schedule.step()
            total += loss.item()
        print(done, round(total * BATCH / EYES, 4), flush=True)
    save_layers(layers, weights)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    train(Path(sys.argv[1]))
