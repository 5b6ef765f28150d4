mm m cm um km inch: length
mm^2 cm^2 m^2: area
mm^3 cm^3 m^3 L: volume, section modulus
mm^4 cm^4 m^4: second moment of area
kg g t: mass
kg/m^3 g/cm^3: density
kg*m^2: moment of inertia
s ms min h day: time
m/s mm/s m/min km/h: speed
m/s^2: acceleration
N kN MN daN kgf tf: force
N/m N/mm kN/m: distributed load, stiffness
N*m N*mm kN*m MN*m: moment
MPa Pa kPa GPa N/mm^2 kgf/cm^2 kgf/mm^2 bar atm: stress, pressure
J kJ MJ kcal kW*h: energy, work
W kW MW PS: power
deg rad arcmin rev: angle
rpm rad/s: speed of rotation
Hz kHz: frequency
degC: a point on the Celsius scale
K: absolute temperature, or a difference
J/(kg*K) kJ/(kg*K): specific heat
W/(m*K): thermal conductivity
W/(m^2*K): heat transfer coefficient
Pa*s cP: dynamic viscosity
cSt m^2/s: kinematic viscosity
m^3/s m^3/h L/s L/min: volume flow
kg/s kg/h t/h: mass flow, output
A mA: current
V kV: voltage
ohm kohm: resistance
"% ‰": share
