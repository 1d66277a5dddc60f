#pragma once

#include <optional>

#include "methods/line/fields.hpp"
#include "methods/surge/fields.hpp"
#include "methods/wave/fields.hpp"

/// A main before a surge, as the norm's formulas take it. Its wave speed, velocity and friction are each either given
/// or found from its pipe.
namespace napor::main_line {

inline constexpr auto dutyFields =
    join(section::fields, std::array{common::length.required(), common::flow.oneOf("duty"),
                                     common::velocity.oneOf("duty"), surge::staticPressure.required()});

inline constexpr auto detailFields = join(
    std::array{surge::frictionDrop.more(), wave::waveSpeed.more(), wave::surroundingSoil.more(),
               common::axisDepth.more(), wave::restraint.more(), common::coldWaterTemperature.within(0, 95).more()},
    surge::limitFields, wave::propertyFields, line::frictionFields);

struct Main {
  std::optional<Pipe> pipe;
  /// Empty where the wave speed, or the friction, is given.
  std::optional<WaveMedium> medium;
  std::optional<Friction> friction;
  double length = 0;
  double waveSpeed = 0;
  double density = 0;
  double velocity = 0;
  double staticPressure = 0;
  double frictionDrop = 0;

  /// The same flow in another pipe of the material. Needs `pipe` and `medium`.
  [[nodiscard]] Main relaidIn(const Pipe& other) const;
};

/// Empty if refused.
std::optional<Main> read(Sheet& sheet);

}  // namespace napor::main_line
