#pragma once

#include "methods/hammer/fields.hpp"
#include "methods/simulation/terms.hpp"

namespace napor {

/// One row: the figures of the simulation that stands beside the norm's formulas, with its grid.
inline constexpr auto levelCaseColumns =
    terms(common::flow, simulation::reservoirHead, simulation::eventTime, simulation::duration, simulation::reaches,
          section::bore, wave::waveSpeed, line::frictionFactor);
inline constexpr TableSpec levelCaseTable{Term{"simulationCase"}.onlyFor(Audience::Programs), levelCaseColumns};

inline void addLevelCase(Sheet& sheet, const hammer::LevelRun& run) {
  const transient::Stretch& stretch = run.line.stretches.front();
  sheet.addRow(levelCaseTable, {{common::flow, run.line.flow},
                                {simulation::reservoirHead, run.line.reservoirHead},
                                {simulation::eventTime, run.line.eventTime},
                                {simulation::duration, run.duration},
                                {simulation::reaches, run.grid.totalReaches},
                                {section::bore, stretch.bore},
                                {wave::waveSpeed, stretch.waveSpeed},
                                {line::frictionFactor, stretch.frictionFactor}});
}

}  // namespace napor
