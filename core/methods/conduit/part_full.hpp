#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "catalog/sewer_rules.hpp"
#include "methods/conduit/segment.hpp"

namespace napor::conduit {

struct GravityLaw {
  enum class Form { Dobromyslov, Sp399, Prokan, Pavlovsky, Manning, Fyodorov, Colebrook };

  std::string_view id;
  Form form = Form::Dobromyslov;
  Source source;

  [[nodiscard]] constexpr bool takesRoughness() const { return form <= Form::Sp399 || form == Form::Colebrook; }
  [[nodiscard]] constexpr bool takesManningN() const { return form == Form::Pavlovsky || form == Form::Manning; }
  [[nodiscard]] constexpr bool takesViscosity() const { return form != Form::Prokan && !takesManningN(); }
};

inline constexpr auto gravityLaws = std::to_array<GravityLaw>({
    {"dobromyslov", GravityLaw::Form::Dobromyslov, "Dobromyslov (23)"},
    {"sp399", GravityLaw::Form::Sp399, "ProKan 8"},
    {"prokan", GravityLaw::Form::Prokan, "ProKan 8"},
    {"pavlovsky", GravityLaw::Form::Pavlovsky, "Dobromyslov (10)"},
    {"manning", GravityLaw::Form::Manning, "Manning"},
    {"fyodorov", GravityLaw::Form::Fyodorov, fyodorovSource},
    {"colebrook", GravityLaw::Form::Colebrook, "Colebrook"},
});

/// A round pipe in uniform flow, with its law. A slope is the one laid: that of friction times `jointFactor`.
struct Conduit {
  const GravityLaw* law = gravityLaws.data();
  double bore = 0;
  double roughness = 0;
  double manningN = 0;
  const Surface* surface = surfaces.data();
  double viscosity = 0;
  double jointFactor = 1;

  [[nodiscard]] constexpr double greatestRoughness() const { return bore / 4; }
  [[nodiscard]] constexpr bool tooRough() const { return roughness >= greatestRoughness(); }
};

/// Dobromyslov (14а), (20), (28) and (29): all are found once, for the pipe running full at the same slope.
struct PowerLaw {
  double roughnessExponent, frictionFactor, velocityExponent, fullVelocity;
};

PowerLaw powerLawAt(const Conduit& pipe, double hydraulicRadius, double velocity);

double pavlovskyExponent(double manningN, double hydraulicRadius);

/// Fyodorov's formula has a pole in a trickle, so its λ is held to this.
inline constexpr double greatestFyodorovFactor = 0.25;

/// λ by Fyodorov's law or Colebrook's, on a diameter of 4·R.
double darcyFactor(const Conduit& pipe, double hydraulicRadius, double velocity);

double slopeFor(const Conduit& pipe, double flow, double fill);
double flowAt(const Conduit& pipe, double slope, double fill);

struct Capacity {
  double fullFlow = 0;
  /// The most that the pipe carries with a free surface, and the fill at which it does.
  double peakFlow = 0;
  double peakFill = 0;
};

Capacity capacityAt(const Conduit& pipe, double slope);

/// The lower depth where two carry the flow. Empty where none does.
std::optional<double> fillFor(const Conduit& pipe, double flow, double slope);

}  // namespace napor::conduit
