#include "calculators/surge/simulated_line.hpp"

namespace napor::simulation {

std::optional<Input> solveLine(Sheet& sheet, const Progress& progress) {
  std::optional<Input> in = read(sheet);
  std::optional<Run> run = in ? simulate(*in, progress, sheet) : std::nullopt;
  if (!run || sheet.refused()) return std::nullopt;
  double flow = in->line.flow;
  for (std::size_t i = 0; i < run->legs.size(); flow -= in->sections[i++].drawOff) {
    const Section& each = in->sections[i];
    sheet.addRow(lineTables[0], {{chainage, in->line.profile[i + 1].x},
                                 {surge::maxPressure, run->legs[i].peak.highest},
                                 {surge::minPressure, run->legs[i].trough.lowest},
                                 {surge::allowedPressure, common::unlessZero(each.limits.byClass)},
                                 {section::bore, each.pipe.bore},
                                 {wave::waveSpeed, each.waveSpeed},
                                 {line::frictionFactor, each.at(flow).frictionFactor}});
  }
  for (std::size_t i = 0; i < in->line.airValves.size(); ++i) {
    const transient::Effect& effect = run->outcome.protections[i];
    sheet.addRow(lineTables[1], {{chainage, in->line.airValves[i].chainage},
                                 {airPocket, 0 - effect.leastTaken},
                                 {airSlam, in->line.liquid.weight() * effect.slamHead},
                                 {airLeft, 0 - effect.taken}});
  }
  if (run->outcome.parted) useGas(sheet);
  recorded::show(sheet, in->line, in->sections, std::move(run->outcome));
  return in;
}

}  // namespace napor::simulation
