"""The image of an engineer's seal."""

from typing import IO, TYPE_CHECKING

from django.core.exceptions import ValidationError

from apps.common.pictures import plain_png

if TYPE_CHECKING:
    from PIL.Image import Image

MIN_SIDE = 200
MAX_SIDE = 4000
# A pixel lighter than this, out of 255, is the paper around a scanned seal.
LIGHTEST_INK = 200


def seal_png(upload: IO[bytes]) -> bytes:
    """Turns an uploaded seal into a plain PNG, so that no report can fail on it. Raises ValidationError."""
    from PIL import Image, ImageOps  # Most web processes never open a picture.

    try:
        with Image.open(upload, formats=["PNG", "JPEG"]) as image:
            if min(image.size) < MIN_SIDE or max(image.size) > MAX_SIDE:
                raise ValidationError(
                    f"The image is {image.width} × {image.height} pixels. "
                    f"Each side must be from {MIN_SIDE} to {MAX_SIDE}."
                )
            return plain_png(without_margins(ImageOps.exif_transpose(image)))[0]
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise ValidationError("The file cannot be read as a PNG or JPEG image.") from None


def without_margins(image: "Image") -> "Image":
    """Crops to the ink, so that it is the seal, and not the paper around it, that prints 2 in across."""
    from PIL import Image

    on_paper = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.crop(on_paper.convert("L").point(lambda level: 255 if level <= LIGHTEST_INK else 0).getbbox())
