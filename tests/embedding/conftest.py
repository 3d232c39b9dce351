import pytest

from apps.operator.models import SiteSettings
from tests.embedding.support import DEALER


@pytest.fixture
def listed(db):
    return SiteSettings.objects.create(pk=1, embedding_sites=DEALER)
