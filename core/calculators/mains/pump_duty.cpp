#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "calculators/mains/group.hpp"
#include "methods/station/fields.hpp"

namespace napor {
namespace {

constexpr Field firstFlow = number(Term{"firstFlow", Quantity::Flow}, 0, 100);
constexpr Field firstHead = number(Term{"firstHead", Quantity::Head}, 0.01, 1e4);
constexpr Field secondFlow = number(Term{"secondFlow", Quantity::Flow}, 1e-6, 100);
constexpr Field secondHead = number(Term{"secondHead", Quantity::Head}, 0, 1e4);
constexpr Field count = number(Term{"count", Quantity::Count}, 1, 50).byDefault(1);
constexpr Field ownEfficiency = number(pump::efficiency, 0.05, 1);
constexpr std::array pumpColumns{
    count, firstFlow.required(), firstHead.required(), secondFlow.required(), secondHead.required(), ownEfficiency};
constexpr Field pumps = list(Term{"pumps"}, pumpColumns, 20).required();
constexpr Field runningTime = number(Term{"dailyRunningTime", Quantity::Count, "t"}, 1, 24).byDefault(24);

constexpr auto fields = join(station::mainFields, std::array{station::lines.byDefault(1), line::lift, line::freeHead,
                                                             pumps, runningTime.more()});

constexpr Term power{"pumpPower", Quantity::Power, "P"};
constexpr Term specificEnergy{"specificEnergy", Quantity::Number, "w"};
constexpr Term yearlyEnergy{"yearlyEnergy", Quantity::Number, "W"};
constexpr auto outputs = terms(common::flow, pump::head, power, specificEnergy, yearlyEnergy, common::velocity.maybe(),
                               station::lineResistance);
/// For one pump of each row.
constexpr auto dutyColumns =
    terms(count, common::flow, power, Term{"shutoffHead", Quantity::Head}, station::pumpResistance);
constexpr std::array tables{TableSpec{Term{"pumpDuties"}, dutyColumns}};
constexpr Term systemFlow{"systemFlow", Quantity::Flow};
constexpr Term systemHead{"systemHead", Quantity::Head};
constexpr auto series = terms(common::flow, pump::head, systemFlow, systemHead);

constexpr auto example = std::to_array<Entry>({{"pipe", "ductile-iron 429x8.1"}, {"length", 3000}, {"lift", 35}});
constexpr auto examplePumps = std::to_array<Scalar>({1, 0.0972, 75, 0.1667, 58, 0.76, 1, 0.05, 72, 0.1, 55, 0.72});
constexpr std::array exampleLists{Calculator::ExampleList{"pumps", examplePumps}};

struct PumpSet {
  PumpCurve curve;
  double count = 0;
  double efficiency = 0;
  double leastFlow = 0;
  double greatestFlow = 0;

  /// Its check valve stays shut against a higher head.
  [[nodiscard]] double flowAt(double head) const {
    return std::sqrt(std::max(0.0, curve.shutoffHead - head) / curve.resistance);
  }
};

std::vector<PumpSet> readUnits(Sheet& sheet) {
  std::vector<PumpSet> units;
  for (std::size_t i = 0; i < sheet.rows(pumps).size(); ++i) {
    sheet.enterRow(pumps, i, false);
    const std::array points{Point{sheet.number(firstFlow), sheet.number(firstHead)},
                            Point{sheet.number(secondFlow), sheet.number(secondHead)}};
    const std::optional<PumpCurve> curve = fitPumpCurve(points);
    if (!curve || curve->resistance < 1e-6 || curve->shutoffHead > 1e5) sheet.refuse(secondHead, "bad-pump-curve");
    units.push_back({curve.value_or(PumpCurve{}), sheet.number(count),
                     sheet.numberOr(ownEfficiency, {pump::efficiency.fallback.number, ourChoice}),
                     std::min(points[0].x, points[1].x), std::max(points[0].x, points[1].x)});
    sheet.leaveRow();
  }
  return units;
}

double listUnits(Sheet& sheet, std::span<const PumpSet> units, double head) {
  double total = 0;
  double row = 0;
  for (const PumpSet& unit : units) {
    const double flow = unit.flowAt(head);
    const double drawn = waterUnitWeight * flow * head / unit.efficiency;
    total += unit.count * drawn;
    ++row;
    sheet.row(tables[0], {unit.count, flow, drawn, unit.curve.shutoffHead, unit.curve.resistance});
    if (flow == 0) {
      sheet.warn("pump-shut-out", {{"row", row}});
    } else if (flow < unit.leastFlow || flow > unit.greatestFlow) {
      sheet.warn("pump-off-range", {{"row", row}, {"flow", flow}});
    }
  }
  return total;
}

void solve(Sheet& sheet) {
  const std::optional<station::Line> main = station::readLine(sheet);
  const std::vector<PumpSet> units = readUnits(sheet);
  if (!main || sheet.refused()) return;
  const double lines = sheet.number(station::lines);
  const double pipework = sheet.number(station::pipework);
  const double lift = sheet.number(line::lift) + sheet.number(line::freeHead);
  const auto delivered = [&](double head) {
    double sum = 0;
    for (const PumpSet& unit : units) sum += unit.count * unit.flowAt(head);
    return sum;
  };
  const auto needed = [&](double flow) {
    return flow > 0 ? lift + (pipework + main->resistanceAt(flow / lines) / square(lines)) * square(flow) : lift;
  };
  double shutoff = 0;
  for (const PumpSet& unit : units) shutoff = std::max(shutoff, unit.curve.shutoffHead);
  const std::optional<double> head = findRoot([&](double at) { return at - needed(delivered(at)); }, 0, shutoff, 1e-12);
  if (lift >= shutoff) sheet.refuse(line::lift, "pump-cannot-lift", {{"head", shutoff}, {"lift", lift}});
  if (lift < shutoff && (!head || delivered(*head) < 1e-7)) sheet.refuse(pumps, "no-duty-point");
  if (!head || sheet.refused()) return;

  const double flow = sheet.step(common::flow, {}, delivered(*head), "TKP (8.10)");
  station::showResistance(sheet, *main, flow / lines);
  sheet.step(pump::head, "h_lift+h_free+(S_station+S_line/m^2)*Q^2", needed(flow), "TKP (8.10)");
  const double drawn = sheet.step(power, {}, listUnits(sheet, units, *head), mechanics);
  sheet.step(specificEnergy, "P/(3600000*Q)", drawn / (1000 * hour * flow), mechanics);
  sheet.step(yearlyEnergy, "365*t*P/1000", 365 * sheet.number(runningTime) * drawn / 1000, mechanics);

  std::vector<Point> pumpCurve;
  std::vector<Point> systemCurve;
  constexpr int points = 60;
  for (int i = 0; i <= points; ++i) {
    const double share = static_cast<double>(i) / points;
    const double at = shutoff - (shutoff - 0.6 * *head) * square(share);
    pumpCurve.push_back({delivered(at), at});
    systemCurve.push_back({1.2 * flow * share, needed(1.2 * flow * share)});
  }
  sheet.curve(common::flow, pump::head, pumpCurve);
  sheet.curve(systemFlow, systemHead, systemCurve);
}

}  // namespace

constexpr Calculator pumpDutyCalculator{.id = "pump-duty",
                                        .fields = fields,
                                        .outputs = outputs,
                                        .tables = tables,
                                        .series = series,
                                        .example = example,
                                        .exampleLists = exampleLists,
                                        .solve = solve};

}  // namespace napor
