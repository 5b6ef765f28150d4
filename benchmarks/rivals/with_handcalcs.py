"""The roll check in handcalcs, in plain SI numbers."""

from math import sqrt

from handcalcs.decorator import handcalc


@handcalc()
def roll(P, M_torque, A, B, D, d, l_neck, d_tail, sigma_u):
    M_bend = P / 4 * (A - B / 2)
    sigma_barrel = M_bend / (0.1 * D**3)
    sigma_neck = P * l_neck / (0.4 * d**3)
    tau_neck = M_torque / (0.2 * d**3)
    sigma_eq = sqrt(sigma_neck**2 + 3 * tau_neck**2)
    tau_tail = M_torque / (0.0706 * d_tail**3)
    tau_u = 0.7 * sigma_u
    n_barrel = sigma_u / sigma_barrel
    n_neck = sigma_u / sigma_eq
    n_tail = tau_u / tau_tail
    return n_barrel, n_neck, n_tail


def worked(data):
    return roll(*data.values())
