#include "methods/duty/fields.hpp"

namespace napor::duty {
namespace {

std::vector<PumpSet> readSets(Sheet& sheet) {
  std::vector<PumpSet> sets;
  for (std::size_t i = 0; i < sheet.rows(pumps).size(); ++i) {
    sheet.enterRow(pumps, i, false);
    const std::vector points{Point{sheet.number(firstFlow), sheet.number(firstHead)},
                             Point{sheet.number(secondFlow), sheet.number(secondHead)}};
    const std::optional<PumpCurve> curve = fitPumpCurve(points);
    // A curve flatter or higher than this is no centrifugal pump's.
    if (!curve || curve->resistance < 1e-6 || curve->shutoffHead > 1e5) sheet.refuse(secondHead, "bad-pump-curve");
    sets.push_back({{curve.value_or(PumpCurve{}), points},
                    sheet.number(count),
                    sheet.numberOr(efficiency, {pump::efficiency.fallback.number, ourChoice})});
    sheet.leaveRow();
  }
  return sets;
}

}  // namespace

std::optional<Input> read(Sheet& sheet) {
  const std::optional<station::Main> main = station::readMain(sheet);
  std::vector<PumpSet> sets = readSets(sheet);
  if (!main || sheet.refused()) return std::nullopt;
  Input in{*main, std::move(sets), sheet.number(line::lift), sheet.number(line::freeHead), sheet.number(runningTime)};
  if (const double lift = in.lift + in.freeHead; lift >= in.shutoffHead())
    return sheet.refuse(line::lift, "pump-cannot-lift", {{"head", in.shutoffHead()}, {"lift", lift}});
  return in;
}

}  // namespace napor::duty
