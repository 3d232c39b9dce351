from django.urls import path
from django.views.decorators.http import require_safe

from apps.decks.api import DeckDesign
from apps.decks.pages.views import deck

urlpatterns = [
    path("api/v1/deck/", DeckDesign.as_view(), name="api-deck"),
    path("deck/", require_safe(deck), name="deck"),
]
