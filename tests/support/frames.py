"""A deck's frame as a finite-element model, to compare with what Spanwise works out."""

from itertools import pairwise

from Pynite import FEModel3D


def new_model():
    model = FEModel3D()
    model.add_material("wood", 1.26e6, 8e4, 0.3, 0)
    return model


def grid(deck, joists, upward, *, joist_inertia, is_spliced):
    """The beam and the joists at these places, under an upward pressure. Its nodes are "beam", "ledger" and "tip"."""
    model, span, posts = new_model(), deck.beam.center, [post.position for post in deck.posts]
    # Joists are made slack in torsion, so that only the beam carries load along the house.
    model.add_section("joist", 10, joist_inertia, joist_inertia, 1e-4)
    model.add_section("beam", 28, 198, 198, 1e-4)
    stations = sorted({*joists, *posts})
    for x in stations:
        model.add_node(f"beam {x}", x, 0, span)
        model.def_support(f"beam {x}", True, x in posts, True, False, True, False)
    for left, right in pairwise(stations):
        model.add_member(f"beam {left}", f"beam {left}", f"beam {right}", "wood", "beam")
        if is_spliced and left in posts[1:]:
            model.def_releases(f"beam {left}", Rzi=True)
    edges = [0, *((left + right) / 2 for left, right in pairwise(joists)), deck.brief.width]
    for x, (left, right) in zip(joists, pairwise(edges), strict=True):
        model.add_node(f"ledger {x}", x, 0, 0)
        model.add_node(f"tip {x}", x, 0, deck.brief.depth)
        model.def_support(f"ledger {x}", True, True, True, False, True, True)
        for name, ends in (("back", ("ledger", "beam")), ("over", ("beam", "tip"))):
            model.add_member(f"{name} {x}", *(f"{end} {x}" for end in ends), "wood", "joist")
            model.add_member_dist_load(f"{name} {x}", "FY", *[upward * (right - left)] * 2)
    return model
