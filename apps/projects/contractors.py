"""How the contractor passes between a project and an account."""

from collections.abc import Collection

from django.contrib.auth.models import User

from apps.accounts.contractors import CONTRACTOR, contractor_of, remember_contractor
from apps.projects.editing import changing
from apps.projects.models import Project


def contractor_on(project: Project) -> dict[str, str]:
    """Those of the company, license number and phone that a project has."""
    return {name: text for name in CONTRACTOR if (text := getattr(project, name))}


def remember_typed(account: User | None, project: Project, changed: Collection[str]) -> None:
    """Has the account remember what was typed. Mending a phone number on someone else's project is not that."""
    telling = CONTRACTOR if account and project.owner_id == account.pk else ("contractor",)
    if account and any(name in changed for name in telling) and (details := contractor_on(project)):
        remember_contractor(account, details)


def share_on_claiming(account: User, project: Project) -> None:
    """Whichever of the two names no contractor takes the other's."""
    remembered, typed = contractor_of(account), contractor_on(project)
    if typed and not remembered:
        remember_contractor(account, typed)
    elif remembered and not typed:
        with changing(project.pk, None) as blank:
            blank.moved = project.moved
            for name, text in (contractor_on(blank) or remembered).items():
                setattr(blank, name, text)
