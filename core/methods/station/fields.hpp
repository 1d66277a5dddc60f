#pragma once

#include "methods/line/fields.hpp"
#include "methods/pump/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/station/station.hpp"
#include "methods/station/terms.hpp"

namespace napor::station {

inline constexpr auto mainFields = join(section::fields,
                                        std::array{length, rating::pressureClass.more(), lineResistance.more(),
                                                   pipework.more(), common::coldWaterTemperature.more()},
                                        line::frictionFields);

/// By `lineResistance` if it is given, else by the pipe. Empty if refused.
std::optional<Main> readMain(Sheet& sheet);

/// By `pumpResistance` if it is given, else by the curve. Empty if refused.
std::optional<Pumps> readPumps(Sheet& sheet);

/// In all the lines together.
double readFlow(Sheet& sheet, const Main& main);

}  // namespace napor::station
