"""The shortest use of handcalcs: a script that prints one worked formula."""

from handcalcs.decorator import handcalc


@handcalc()
def neck(P, l_neck, d):
    sigma_neck = P * l_neck / (0.4 * d**3)
    return sigma_neck


print(neck(8e6, 0.75, 0.6)[0])
