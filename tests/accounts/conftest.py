import pytest
from django.contrib.auth.models import User


@pytest.fixture
def dealer(db):
    return User.objects.create_user("dealer@example.com", "dealer@example.com", "cedar and larch")
