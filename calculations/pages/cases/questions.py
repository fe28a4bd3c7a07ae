"""What users come to ask, in the order of the home page."""

from django.utils.translation import gettext_lazy as _

HOW_MUCH_HEAT = _("How much heat gets through?")
HOW_THICK = _("How thick must the insulation be?")
WHAT_HAPPENS = _("What happens to the fluid?")
WHAT_IT_COSTS = _("What does it cost?")
