"""Pictures for pages and PDFs: an uploaded image made plain, and a QR code."""

import base64
import io
import struct
from collections.abc import Callable
from math import ceil
from typing import IO, TYPE_CHECKING

import segno
from django.core.exceptions import ValidationError

if TYPE_CHECKING:
    from PIL.Image import Image

LONGEST_SIDE = 900
# A scan is a photo or an image of a whole sheet, whose small print must stay legible.
SCAN_SIDE, LEAST_SCAN_SIDE = 3000, 300
# A JPEG can be decoded at a fraction of its size, and a PNG cannot.
MOST_JPEG_PIXELS, MOST_PNG_PIXELS = 65_000_000, 36_000_000
_UNREADABLE = "The file cannot be read as a PNG or JPEG image."


def uploaded_picture(upload: IO[bytes], least_side: int, most_side: int) -> "Image":
    """An upload's pixels, upright. Its size is checked before it is decoded. Raises ValidationError."""
    from PIL import Image, ImageOps  # Most web processes never open a picture.

    try:
        with Image.open(upload, formats=["PNG", "JPEG"]) as image:
            if min(image.size) < least_side or max(image.size) > most_side:
                raise ValidationError(
                    f"The image is {image.width} × {image.height} pixels. "
                    f"Each side must be from {least_side} to {most_side}."
                )
            return ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise ValidationError(_UNREADABLE) from None


def plain_png(image: "Image") -> tuple[bytes, tuple[int, int]]:
    """The image as a small RGBA PNG with no metadata or color profile, which PDF/A needs, and its size in pixels."""
    plain = image.convert("RGBA")
    plain.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    plain.info.clear()
    output = io.BytesIO()
    plain.save(output, "PNG")
    return output.getvalue(), plain.size


def plain_svg(image: "Image") -> str:
    """That PNG inside an SVG, since Typst's inputs are text."""
    png, size = plain_png(image)
    return _in_svg(png, *size)


def _in_svg(file: bytes, width: int, height: int) -> str:
    size, data = f'width="{width}" height="{height}"', base64.b64encode(file).decode()
    picture = f'<image {size} href="data:{media_type(file)};base64,{data}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}">{picture}</svg>'


def picture_as_svg(picture: bytes, prepare: Callable[["Image"], "Image"] = lambda image: image) -> str:
    """The same for a PNG or JPEG file. Raises OSError or ValueError if it is neither."""
    from PIL import Image  # Most web processes never open a picture.

    with Image.open(io.BytesIO(picture), formats=["PNG", "JPEG"]) as image:
        return plain_svg(prepare(image))


def media_type(picture: bytes) -> str:
    """Of a file that this module wrote."""
    return "image/png" if picture.startswith(b"\x89PNG") else "image/jpeg"


def plain_scan(upload: IO[bytes]) -> bytes:
    """An uploaded scan, upright, as a plain RGB or gray PNG or JPEG with no metadata. Raises ValidationError."""
    from PIL import Image, ImageOps  # Most web processes never open a picture.

    try:
        with Image.open(upload, formats=["PNG", "JPEG"]) as image:
            is_png = image.format == "PNG"
            _limit_scan(image.size, MOST_PNG_PIXELS if is_png else MOST_JPEG_PIXELS)
            share = min(SCAN_SIDE / max(image.size), 1.0)
            image.draft(None, (ceil(image.width * share), ceil(image.height * share)))
            ImageOps.exif_transpose(image, in_place=True)
            plain = _on_white(image)
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise ValidationError("The picture has too many pixels. Send a smaller copy.") from None
    except (OSError, ValueError, SyntaxError, struct.error):
        raise ValidationError(_UNREADABLE) from None
    plain.thumbnail((SCAN_SIDE, SCAN_SIDE), Image.Resampling.LANCZOS)
    plain.info.clear()
    jpeg, png = io.BytesIO(), io.BytesIO()
    plain.save(jpeg, "JPEG", quality=75, optimize=True)
    if is_png:  # Line work can be smaller this way. A photo never is.
        plain.save(png, "PNG")
    return min(filter(None, (png.getvalue(), jpeg.getvalue())), key=len)


def _limit_scan(size: tuple[int, int], most_pixels: int) -> None:
    found = f"The picture is {size[0]:,} × {size[1]:,} pixels."
    if min(size) < LEAST_SCAN_SIDE:
        raise ValidationError(f"{found} Each side needs at least {LEAST_SCAN_SIDE} to be legible.")
    if size[0] * size[1] > most_pixels:
        raise ValidationError(f"{found} Send a smaller copy, of up to {most_pixels // 10**6} megapixels.")


def _on_white(image: "Image") -> "Image":
    from PIL import Image

    if image.mode.startswith("I"):  # Of 16 bits, which `convert` would clip and not scale.
        return image.point(lambda level: level / 256).convert("L")
    mode = "L" if image.mode in ("1", "L", "LA") else "RGB"
    if not image.has_transparency_data:
        return image.convert(mode)
    paper, ink = Image.new(mode, image.size, "white"), image if image.mode == "RGBA" else image.convert("RGBA")
    paper.paste(ink, mask=ink)
    return paper


def scan_as_svg(scan: bytes) -> str:
    """What `plain_scan` wrote, inside an SVG as it is."""
    from PIL import Image  # Most web processes never open a picture.

    with Image.open(io.BytesIO(scan), formats=["PNG", "JPEG"]) as image:
        return _in_svg(scan, *image.size)


def qr_code(text: str, *, border: int = 0) -> str:
    """A QR code as SVG, with a quiet zone of `border` modules."""
    output = io.BytesIO()
    segno.make(text, error="m", micro=False).save(output, kind="svg", border=border)
    return output.getvalue().decode()
