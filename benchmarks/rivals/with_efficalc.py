"""The roll check in efficalc, in plain SI numbers."""

from efficalc import Calculation, Input, Title, brackets, sqrt
from efficalc.report_builder import ReportBuilder


def worked(data):
    factors = []

    def roll():
        Title("Strength of a sheet roll")
        P, M, A, B, D, d, l_neck, d_tail, sigma_u = map(Input, data, data.values())
        M_bend = Calculation("M_b", P / 4 * brackets(A - B / 2))
        sigma_barrel = Calculation(r"\sigma_b", M_bend / (0.1 * D**3))
        sigma_neck = Calculation(r"\sigma_n", P * l_neck / (0.4 * d**3))
        tau_neck = Calculation(r"\tau_n", M / (0.2 * d**3))
        sigma_eq = Calculation(r"\sigma_e", sqrt(sigma_neck**2 + 3 * tau_neck**2))
        tau_tail = Calculation(r"\tau_t", M / (0.0706 * d_tail**3))
        tau_u = Calculation(r"\tau_u", 0.7 * sigma_u)
        factors.append(Calculation("n_b", sigma_u / sigma_barrel))
        factors.append(Calculation("n_n", sigma_u / sigma_eq))
        factors.append(Calculation("n_t", tau_u / tau_tail))

    return ReportBuilder(roll).get_html_as_str(), factors
