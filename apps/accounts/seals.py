"""Turns an uploaded seal into a plain PNG, so that no report can fail on its picture."""

import io
from typing import IO

from django.core.exceptions import ValidationError

MIN_SIDE = 200
MAX_SIDE = 4000
STORED_SIDE = 900


def seal_png(upload: IO[bytes]) -> bytes:
    from PIL import Image, ImageOps  # Most web processes never open a picture.

    try:
        with Image.open(upload, formats=["PNG", "JPEG"]) as image:
            if min(image.size) < MIN_SIDE or max(image.size) > MAX_SIDE:
                raise ValidationError(
                    f"The image is {image.width} × {image.height} pixels. "
                    f"Each side must be from {MIN_SIDE} to {MAX_SIDE}."
                )
            seal = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise ValidationError("The file cannot be read as a PNG or JPEG image.") from None
    seal.thumbnail((STORED_SIDE, STORED_SIDE))
    seal.info.clear()
    output = io.BytesIO()
    seal.save(output, "PNG")
    return output.getvalue()
