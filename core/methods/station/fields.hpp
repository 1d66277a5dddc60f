#pragma once

#include <optional>

#include "methods/line/fields.hpp"
#include "methods/pump/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/station/terms.hpp"

/// A pumping station and its main, by resistances or by the pipes and pump points that they come from.
namespace napor::station {

inline constexpr auto mainFields =
    join(section::fields,
         std::array{common::length, lineResistance.more(), pipework.more(), common::coldWaterTemperature.more()},
         line::frictionFields);

/// One line of the main. Without a pipe its resistance is the same at any flow.
struct Line {
  double resistance = 0;
  double length = 0;
  double bore = 0;
  Friction friction{};

  [[nodiscard]] double resistanceAt(double lineFlow) const;
};

/// `lineResistance` if it is given, else the pipe. Empty if refused.
std::optional<Line> readLine(Sheet& sheet);

/// Defines `S_line`. For a pipe, `Q` and `m` are defined.
double showResistance(Sheet& sheet, const Line& main, double lineFlow);

/// Of all the working pumps; 0 where none is given. Defines `S_pump`. Empty if refused.
std::optional<double> readPumpResistance(Sheet& sheet);

}  // namespace napor::station
