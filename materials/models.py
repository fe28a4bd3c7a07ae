from django.db import models
from django.db.models import F, Q
from django.utils.translation import gettext_lazy as _

# The same bounds as the solver's, which a test holds together: whatever can be saved can be calculated with.
LOWEST_C, HIGHEST_C = -273.15, 3000
LEAST_CONDUCTIVITY, MOST_CONDUCTIVITY = 0.00001, 500
MOST_POINTS = 100
MOST_DENSITY = 25_000


class Family(models.TextChoices):
    STONE_WOOL = "stone_wool", _("Stone wool")
    GLASS_WOOL = "glass_wool", _("Glass wool")
    MINERAL_WOOL = "mineral_wool", _("Mineral wool")
    CERAMIC_FIBRE = "ceramic_fibre", _("Ceramic fibre")
    CALCIUM_SILICATE = "calcium_silicate", _("Calcium silicate")
    PERLITE = "perlite", _("Expanded perlite")
    CELLULAR_GLASS = "cellular_glass", _("Cellular glass")
    AEROGEL = "aerogel", _("Aerogel")
    ELASTOMERIC = "elastomeric", _("Elastomeric foam")
    POLYURETHANE = "polyurethane", _("PIR and PUR foam")
    POLYSTYRENE = "polystyrene", _("Polystyrene")
    POLYOLEFIN = "polyolefin", _("Polyolefin foam")
    FIREBRICK = "firebrick", _("Insulating firebrick")
    OTHER = "other", _("Other")


class Form(models.TextChoices):
    PIPE_SECTION = "pipe_section", _("Pipe section")
    SEGMENT = "segment", _("Segment")
    BEND = "bend", _("Bend")
    SLAB = "slab", _("Slab")
    MAT = "mat", _("Mat")
    WIRED_MAT = "wired_mat", _("Wired mat")
    LAMELLA_MAT = "lamella_mat", _("Lamella mat")
    ROLL = "roll", _("Roll")
    LOOSE_FILL = "loose_fill", _("Loose fill")


def product_title(manufacturer: str, name: str) -> str:
    return name if manufacturer in name else f"{manufacturer} · {name}"


def _within(field: str, low: float, high: float) -> Q:
    return Q(**{f"{field}__gte": low, f"{field}__lte": high})


class Manufacturer(models.Model):
    name = models.CharField(_("name"), max_length=100, unique=True)

    class Meta:
        ordering = ["name"]
        verbose_name = _("manufacturer")
        verbose_name_plural = _("manufacturers")

    def __str__(self) -> str:
        return self.name


class Product(models.Model):
    slug = models.SlugField(_("slug"), max_length=120, unique=True, help_text=_("Links use it, so it never changes."))
    manufacturer = models.ForeignKey(
        Manufacturer, models.PROTECT, related_name="products", verbose_name=_("manufacturer")
    )
    name = models.CharField(_("name"), max_length=200)
    family = models.CharField(_("material family"), max_length=30, choices=Family, default=Family.OTHER)
    forms = models.JSONField(_("forms"), default=list, blank=True)
    density_kg_m3 = models.FloatField(_("density, kg/m³"), null=True, blank=True)
    density_max_kg_m3 = models.FloatField(
        _("highest density, kg/m³"), null=True, blank=True, help_text=_("Only if the density is a range.")
    )
    min_service_c = models.FloatField(_("minimum service temperature, °C"), null=True, blank=True)
    max_service_c = models.FloatField(_("maximum service temperature, °C"), null=True, blank=True)
    thicknesses_mm = models.JSONField(_("commercial thicknesses, mm"), default=list, blank=True)
    min_diameter_mm = models.FloatField(_("for diameters from, mm"), null=True, blank=True)
    max_diameter_mm = models.FloatField(
        _("for diameters below, mm"),
        null=True,
        blank=True,
        help_text=_("Only if the conductivity table holds for some diameters alone."),
    )
    max_thickness_mm = models.FloatField(
        _("for thicknesses up to, mm"),
        null=True,
        blank=True,
        help_text=_("Only if the conductivity table does not hold for thicker grades."),
    )
    source = models.CharField(_("source"), max_length=500, blank=True)
    second_hand = models.BooleanField(
        _("second-hand figures"), default=False, help_text=_("The figures were not read from the original document.")
    )
    notes = models.TextField(_("notes"), max_length=5000, blank=True)
    retired = models.BooleanField(
        _("retired"), default=False, help_text=_("No longer offered. Links that use it still calculate, with a notice.")
    )

    class Meta:
        ordering = ["manufacturer__name", "name", "slug"]
        verbose_name = _("product")
        verbose_name_plural = _("products")
        constraints = [
            models.CheckConstraint(
                name="service_range_in_order",
                condition=Q(min_service_c__lt=F("max_service_c")),
                violation_error_message=_("The minimum service temperature must be below the maximum."),
            ),
            models.CheckConstraint(
                name="service_range_possible",
                condition=_within("min_service_c", LOWEST_C, HIGHEST_C) & _within("max_service_c", LOWEST_C, HIGHEST_C),
            ),
            models.CheckConstraint(
                name="density_possible",
                condition=Q(
                    density_kg_m3__gt=0, density_kg_m3__lte=MOST_DENSITY, density_max_kg_m3__gte=F("density_kg_m3")
                ),
            ),
        ]

    def __str__(self) -> str:
        return product_title(self.manufacturer.name, self.name)


class ConductivityPoint(models.Model):
    product = models.ForeignKey(Product, models.CASCADE, related_name="points")
    temperature_c = models.FloatField(_("temperature, °C"))
    conductivity_w_mk = models.FloatField(_("conductivity, W/(m·K)"))

    class Meta:
        ordering = ["temperature_c"]
        verbose_name = _("conductivity point")
        verbose_name_plural = _("conductivity points")
        constraints = [
            models.UniqueConstraint(name="one_point_per_temperature", fields=["product", "temperature_c"]),
            models.CheckConstraint(
                name="temperature_possible", condition=_within("temperature_c", LOWEST_C, HIGHEST_C)
            ),
            models.CheckConstraint(
                name="conductivity_possible",
                condition=_within("conductivity_w_mk", LEAST_CONDUCTIVITY, MOST_CONDUCTIVITY),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.temperature_c:g} °C: {self.conductivity_w_mk:g} W/(m·K)"


class Revision(models.Model):
    """A product as it stood after a change, whole, with its points."""

    class Cause(models.TextChoices):
        RELEASE = "release", _("Supplied with the program")
        EDIT = "edit", _("Edited")
        IMPORT = "import", _("Imported")
        RESTORE = "restore", _("Restored")

    product = models.ForeignKey(Product, models.PROTECT, related_name="revisions")
    made_at = models.DateTimeField(auto_now_add=True)
    # A name, not a key: the history outlives the account, and moves between databases without it.
    author = models.CharField(max_length=150, blank=True)
    cause = models.CharField(max_length=10, choices=Cause)
    record = models.JSONField()

    class Meta:
        ordering = ["-id"]
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.product_id} at {self.made_at}"


class LoadedRelease(models.Model):
    """A file of `fixtures/catalogue` that this database has had, and so will never load again."""

    name = models.CharField(max_length=100, unique=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name
