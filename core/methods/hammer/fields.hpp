#pragma once

#include <optional>

#include "methods/hammer/pump_start.hpp"
#include "methods/hammer/pump_trip.hpp"
#include "methods/hammer/valve_closure.hpp"
#include "methods/line/fields.hpp"
#include "methods/surge/fields.hpp"
#include "methods/wave/fields.hpp"

namespace napor::hammer {

inline constexpr auto dutyFields =
    join(section::fields, std::array{wave::length.required(), common::flow.oneOf("duty"),
                                     common::velocity.oneOf("duty"), surge::staticPressure.required()});

inline constexpr auto detailFields =
    join(std::array{judgeBy.more(), surge::frictionDrop.more(), wave::waveSpeed.more(), soil::site.more(),
                    wave::surroundingSoil.more(), common::axisDepth.more(), wave::restraint.more(),
                    common::coldWaterTemperature.within(0, 95).more()},
         surge::limitFields, wave::propertyFields, line::frictionFields);

/// Each is empty if refused.
std::optional<Closure> readClosure(Sheet& sheet);
std::optional<Trip> readTrip(Sheet& sheet);
std::optional<Start> readStart(Sheet& sheet);

/// The simulated main as the inputs of `surge-simulation`: what the user gave, and not what the pipe gives of itself.
Part partOf(Sheet& sheet, const Main& main, const transient::Pipeline& line, const valve::Valve* valve = nullptr,
            std::optional<Point> crest = std::nullopt);

}  // namespace napor::hammer
