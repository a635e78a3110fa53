"""Writes a network's layers as src/maths/dense-layer.ts reads them."""

import json
from collections.abc import Iterable
from pathlib import Path

import torch
from torch import nn


def save_layers(layers: Iterable[nn.Linear | nn.Conv2d], path: Path) -> None:
    """Each layer as rows of whole numbers up to 127, with the bias last and one scale a row."""
    stored = []
    for layer in layers:
        # A convolution's weights go by row, then column, then channel.
        rows = torch.cat([layer.weight.movedim(1, -1).flatten(1), layer.bias[:, None]], 1).detach()
        scales = rows.abs().amax(1) / 127
        whole = (rows / scales[:, None]).round().int().tolist()
        stored.append({"scales": [float(f"{scale:.4g}") for scale in scales.tolist()], "rows": whole})
    path.write_text(json.dumps(stored))
