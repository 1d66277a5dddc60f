#include "catalog/glycol.hpp"

#include <cmath>

namespace napor::glycol {
namespace {

constexpr auto ethyleneTerms = std::to_array<FitTerm>({
    {0, 0, 1034, 0.4705, 3737},
    {0, 1, -0.4781, -0.0255, 2.93},
    {0, 2, -0.002692, 0.0001782, -0.004675},
    {0, 3, 4.725e-06, -7.669e-07, -1.389e-05},
    {1, 0, 1.311, 0.02471, -17.99},
    {1, 1, -0.006876, -0.0001171, 0.1046},
    {1, 2, 4.805e-05, 1.052e-06, -0.0004147},
    {1, 3, 1.69e-08, -1.634e-08, 1.847e-07},
    {2, 0, 7.49e-05, 3.328e-06, -0.09933},
    {2, 1, 7.855e-05, 1.086e-06, 0.0003516},
    {2, 2, -3.995e-07, 1.051e-08, 5.109e-06},
    {2, 3, 4.982e-09, -6.475e-10, -7.138e-08},
    {3, 0, -0.0001062, 1.659e-06, 0.00261},
    {3, 1, 1.229e-06, 3.157e-09, -1.189e-06},
    {3, 2, -1.153e-08, 4.063e-10, -1.643e-07},
    {4, 0, -9.623e-07, 3.089e-08, 1.537e-05},
    {4, 1, -7.211e-08, 1.831e-10, -4.272e-07},
    {5, 0, 4.891e-08, -1.865e-09, -1.618e-06},
});

constexpr auto propyleneTerms = std::to_array<FitTerm>({
    {0, 0, 1018, 0.6837, 3882},
    {0, 1, -0.5406, -0.03045, 2.699},
    {0, 2, -0.002666, 0.0002525, -0.001659},
    {0, 3, 1.347e-05, -1.399e-06, -1.032e-05},
    {1, 0, 0.7604, 0.03328, -13.04},
    {1, 1, -0.00945, -0.0003984, 0.0507},
    {1, 2, 5.541e-05, 4.332e-06, -4.752e-05},
    {1, 3, -1.343e-07, -1.86e-08, 1.522e-06},
    {2, 0, -0.002498, 5.453e-05, -0.1598},
    {2, 1, 2.7e-05, -8.6e-08, 9.534e-05},
    {2, 2, -4.018e-07, -1.593e-08, 1.167e-05},
    {2, 3, 3.376e-09, -4.465e-11, -4.87e-08},
    {3, 0, -0.000155, -3.9e-06, 0.0003539},
    {3, 1, 2.829e-06, 1.054e-07, 3.102e-05},
    {3, 2, -7.175e-09, -1.589e-09, -2.95e-07},
    {4, 0, -1.131e-06, -1.587e-08, 5e-05},
    {4, 1, -2.221e-08, 4.475e-10, -7.135e-07},
    {5, 0, 2.342e-08, 3.564e-09, -4.959e-07},
});

}  // namespace

constexpr Fit ethylene{30.8462, 31.728, ethyleneTerms, {-14.6, -23.8, -36.0}};
constexpr Fit propylene{30.7031, 32.7083, propyleneTerms, {-12.8, -20.6, -32.2}};

Properties propertiesOf(const Fit& fit, double share, double temperature) {
  Properties sum;
  for (const FitTerm& term : fit.terms) {
    const double powers = std::pow(100 * share - fit.middlePercent, term.sharePower) *
                          std::pow(temperature - fit.middleTemperature, term.temperaturePower);
    sum.density += term.density * powers;
    sum.viscosity += term.logViscosity * powers;
    sum.heatCapacity += term.heatCapacity * powers;
  }
  sum.viscosity = 1e-3 * std::exp(sum.viscosity) / sum.density;
  return sum;
}

double freezingPoint(const Fit& fit, double share) {
  const double at30 = fit.freezing[0] / 0.3;
  const double at40 = fit.freezing[1] / 0.4;
  const double at50 = fit.freezing[2] / 0.5;
  const double steps = (share - 0.4) / 0.1;
  return share * (at40 + steps * (at50 - at30) / 2 + steps * steps * (at50 - 2 * at40 + at30) / 2);
}

}  // namespace napor::glycol
