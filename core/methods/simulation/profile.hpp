#pragma once

#include <optional>
#include <vector>

#include "methods/line/fields.hpp"
#include "methods/surge/fields.hpp"
#include "methods/wave/fields.hpp"
#include "solvers/transient/pipeline.hpp"

/// A line of pipes in series, section by section.
namespace napor::profile {

inline constexpr Field startElevation = number(Term{"startElevation", Quantity::Length, "z_0"}, -1e4, 1e4).byDefault(0);
inline constexpr Field endElevation = number(Term{"endElevation", Quantity::Length, "z"}, -1e4, 1e4);
inline constexpr std::array columns{
    common::length.required(),
    endElevation,
    section::pipe,
    section::material.more(),
    section::outerDiameter.more(),
    section::wall.more(),
    section::bore.more(),
    rating::pressureClass.more(),
    wave::waveSpeed.more(),
    line::roughness.more(),
    number(line::frictionFactor, 0, 1e3).more(),
};
inline constexpr Field sections = list(Term{"sections"}, columns, 5000).required();

struct Section {
  double length = 0;
  double endElevation = 0;
  double bore = 0;
  double waveSpeed = 0;
  /// Empty where the friction factor is given.
  std::optional<Friction> friction;
  double givenFactor = 0;
  const Material* material = nullptr;
  /// Of the class alone; 0 where it is unknown.
  surge::Limits limits;

  [[nodiscard]] transient::Stretch at(double flow) const;
};

/// A section with no pipe or size of its own goes on in the pipe before it. Empty if refused.
std::vector<Section> read(Sheet& sheet);

/// Sets the line's stretches for a flow. Sections of one pipe make one stretch, so that the grid need not fit each.
void layOut(std::span<const Section> all, double flow, transient::Pipeline& line);

}  // namespace napor::profile
