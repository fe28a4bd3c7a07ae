"""Where these correlations differ from M. Gómez Sánchez's library for EES, which they follow."""

from ..solver.working import gettext_noop as _

# The functions, by their names in that library, and what it does.
CORRECTIONS = (
    ("heisleresfera", _("It lists the cylinder's function again in place of this one.")),
    ("groberesfera", _("The equation of the root has a wrong sign, and at Bi = 2 gives 4.4934 for 2.0288.")),
    ("Af_aletrecttriang", _("It squares the sum instead of taking its square root.")),
    ("Af_aletrectparabolic", _("The first term is C·L², which has the wrong dimension.")),
    ("CFFE10", _("It subtracts 0.0035, which equals 1742/Re only at the transition.")),
    ("CFFE12", _("It puts the transition at Re = 5·10⁵, and accepts Re from 10⁵.")),
    ("CFFE14", _("It has 0.25 for 0.26.")),
    ("CFFE15", _("It refuses Re·Pr up to 2, where the limit is 0.2.")),
    ("CFFE16", _("It has 0.48·√Re for 0.4·√Re.")),
    ("CFFE18", _("Its constant of 0.019 for air already holds the Prandtl factor, so it is not used here.")),
    ("CFFI4", _("It has 3.36 for 3.66.")),
    ("CFFI6", _("It lists the function, and does not describe it.")),
    ("CFFI12", _("It checks the temperature difference only when the fluid is heated.")),
    ("CFFI16", _("Its test of Re is backwards, and refuses the whole valid range.")),
    (
        "CFFI19qs CFFI19Ts",
        _(
            "It interpolates older values: 3.00 and 2.35 for the triangle, 6.60 and 5.95 for a side ratio of 8, and "
            "parallel plates from a ratio of 20."
        ),
    ),
    ("CLFE3 CLFE16", _("It has 0.378 for 0.387, which makes Nu up to 4.5 percent too low.")),
    ("CLFE5 CLFE14", _("Its range check can never give its warning.")),
    ("CLFE7", _("It chooses the formula and checks the range on Ra alone, and limits neither the angle nor the face.")),
    ("CLFE8", _("Its manual gives this for a hot face up.")),
    ("CLFE10", _("It describes the function, and does not list it.")),
    ("CLFE17", _("It takes Pr from 0.9 to 1.1, which excludes air, the fluid of the measurements.")),
    ("CLFE18", _("It asks for Pr, and does not use it.")),
    (
        "CLFI2 CLFI3 CLFI4 CLFI5",
        _(
            "The vertical cavity's third formula multiplies Ra by H/L instead of dividing, and gives 12.5 for 3.00 at "
            "Ra = 10⁵ and H/L = 20. The tilted cavities inherit this."
        ),
    ),
    ("CLFI6", _("It loses a bracket, and so multiplies 1708/Ra by cos(a) instead of dividing.")),
    (
        "CCONDENFE1 CCONDENFE4 CCONDENFE7 CCONDENFI8",
        _(
            "It takes the temperature difference from the vapour instead of from saturation, which is wrong for "
            "superheated vapour."
        ),
    ),
    ("CCONDENFE3 CCONDENFE6", _("Its manual calls this turbulent range laminar.")),
    ("CCONDENFE7", _("A stray 4 under the root leaves only 0.71 of the right value.")),
    ("CCONDENFI8", _("It has 0.68 for Chato's 3/8.")),
    ("CCONDENFI9", _("It leaves out the viscosity ratio, and so gives far too much.")),
    (
        "EBULLICION1",
        _(
            "Its tables give benzene a constant ten times too large, and label as N/m surface tensions that are in "
            "mN/m."
        ),
    ),
    ("EBULLICION3", _("Its manual limits the reduced size to 3, which contradicts the ranges in its own program.")),
    ("EBULLICION4", _("Its manual asks for the liquid's specific heat, where the vapour's is meant.")),
    (
        "EBULLICION7",
        _(
            "It inverts the density ratio and has the liquid's density for the vapour's, and so gives far too little. "
            "Its polynomials for F and S diverge outside their range."
        ),
    ),
    ("FactorF_0_lambda", _("It interpolates in a table whose rows for 5200, 11 500 and 15 000 µm·K are misprinted.")),
    ("FFORMA3D9", _("It puts the powers W² and H² on the denominators alone, which can even give a negative factor.")),
    ("FFORMA3D14", _("It has the product X²Y² as a sum.")),
    ("DTLM_FC", _("It gives 0/0 when the two ends have the same difference.")),
    (
        "EFICIENCIA NTU_epsilon FactordecorreccionDTLM",
        _("It takes both capacity rates, where their ratio is enough, and knows the arrangements by number."),
    ),
)
