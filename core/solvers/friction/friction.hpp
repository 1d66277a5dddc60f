#pragma once

#include <array>
#include <string_view>

#include "base/source.hpp"

namespace napor {

/// λ = a1·(a0 + c/v)^m / d^m, with d in m and v in m/s. Fitted to water at 10 °C.
struct ShevelevTerms {
  double m = 0;
  double a0 = 0;
  double a1 = 0;
  double c = 0;
};

struct FrictionLaw {
  enum class Form { Sp40102, Colebrook, Altshul, HazenWilliams, Shevelev, ShevelevOldMetal };

  std::string_view id;
  Form form = Form::Colebrook;
  Source source;
  ShevelevTerms shevelev{};

  /// The other laws build the wall and the liquid into their coefficients.
  [[nodiscard]] constexpr bool usesRoughness() const { return form <= Form::Altshul; }
};

inline constexpr Source shevelevSource{"Shevelev", Standing::TranscribedTwice};

inline constexpr auto frictionLaws = std::to_array<FrictionLaw>({
    {"sp40-102", FrictionLaw::Form::Sp40102, "Chemkor (4.5)"},
    {"colebrook", FrictionLaw::Form::Colebrook, "Colebrook"},
    {"altshul", FrictionLaw::Form::Altshul, "Altshul"},
    {"hazen-williams", FrictionLaw::Form::HazenWilliams, "Hazen–Williams"},
    {"shevelev-plastic", FrictionLaw::Form::Shevelev, shevelevSource, {0.226, 0, 0.01344, 1}},
    {"shevelev-new-steel", FrictionLaw::Form::Shevelev, shevelevSource, {0.226, 1, 0.0159, 0.684}},
    {"shevelev-new-iron", FrictionLaw::Form::Shevelev, shevelevSource, {0.284, 1, 0.0144, 2.36}},
    {"shevelev-old-metal", FrictionLaw::Form::ShevelevOldMetal, shevelevSource, {0.3, 1, 0.0179, 0.867}},
    {"shevelev-asbestos-cement", FrictionLaw::Form::Shevelev, shevelevSource, {0.19, 1, 0.011, 3.51}},
    {"shevelev-vibro-concrete", FrictionLaw::Form::Shevelev, shevelevSource, {0.19, 1, 0.01574, 3.51}},
    {"shevelev-spun-concrete", FrictionLaw::Form::Shevelev, shevelevSource, {0.19, 1, 0.01385, 3.51}},
    {"shevelev-glass", FrictionLaw::Form::Shevelev, shevelevSource, {0.226, 0, 0.01461, 1}},
});

/// Old metal has a second formula from 1.2 m/s. We blend the 0.3 % step between the two from 1.15 m/s.
inline constexpr ShevelevTerms shevelevOldMetalFast{0.3, 1, 0.021, 0};
inline constexpr double oldMetalBlendFrom = 1.15;
inline constexpr double oldMetalBlendTo = 1.2;

inline constexpr double laminarBelow = 2000;
inline constexpr double turbulentFrom = 4000;

/// A law with the wall and the liquid that it is applied to.
struct Friction {
  const FrictionLaw* law = frictionLaws.data();
  /// m; less than a quarter of the bore.
  double roughness = 0;
  double hazenWilliamsC = 0;
  /// m²/s
  double viscosity = 0;
};

constexpr bool roughnessFits(double roughness, double bore) { return roughness < bore / 4; }

/// The number b of Chemkor (4.5): 1 in smooth flow, 2 once the square law holds. Needs a roughness above 0.
double similarityNumber(double reynolds, double bore, double roughness);

double shevelevFactor(const ShevelevTerms& terms, double bore, double velocity);

/// Darcy's λ by the law's own formula, whatever the regime.
double turbulentFactor(const Friction& friction, double bore, double velocity);

/// The turbulent end of the transition, at Re 4000.
struct TransitionEnd {
  double factor = 0;
  /// d ln λ / d ln Re
  double slope = 0;
};

TransitionEnd transitionEnd(const Friction& friction, double bore);

/// Darcy's λ for a velocity above 0: 64/Re below Re 2000, the law from 4000, and between them a cubic in logarithms
/// that meets both in value and slope. Never below 64/Re. Hazen–Williams is no Darcy law and is left as it is.
double frictionFactor(const Friction& friction, double bore, double velocity);

}  // namespace napor
