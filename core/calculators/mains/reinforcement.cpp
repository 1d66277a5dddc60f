#include "base/roots.hpp"
#include "calculators/mains/group.hpp"
#include "methods/station/fields.hpp"
#include "methods/station/parallel_lines.hpp"

namespace napor {
namespace {

constexpr Field newFlow = number(Term{"newFlow", Quantity::Flow, "Q_new"}, 1e-6, 1000);
constexpr Field newPumpCount = number(Term{"newPumpCount", Quantity::Count, "N_new"}, 1, 50);
constexpr Field addedBore = number(Term{"addedBore", Quantity::Size, "d_added"}, 0.01, 10);
constexpr auto fields =
    join(station::mainFields,
         std::array{station::flow.required(), newFlow.required(), station::lines.byDefault(1), pump::curve,
                    station::pumpCount, newPumpCount, addedBore, station::pumpResistance.more()});

constexpr Term flowRatio{"flowRatio", Quantity::Number, "alpha"};
constexpr Term mainResistance{"mainResistance", Quantity::Number, "S_main"};
constexpr Term reinforced{"reinforcedResistance", Quantity::Number, "S_needed"};
constexpr Term addedResistance{"addedResistance", Quantity::Number, "S_added"};
constexpr Term leastBore{"leastAddedBore", Quantity::Size, "d_min"};
constexpr Term addedLength{"addedLength", Quantity::Length, "L_added"};
constexpr Term greatestFlow{"greatestFlow", Quantity::Flow, "Q_max"};
constexpr auto outputs =
    terms(leastBore.maybe(), addedLength.maybe(), addedResistance.maybe(), reinforced, mainResistance, flowRatio);
constexpr CheckSpec pumpCheck{Term{"station-flow", Quantity::Flow}, "TKP (6.9)"};
constexpr CheckSpec boreCheck{Term{"added-bore", Quantity::Size}, "TKP (6.10)"};
constexpr std::array checks{pumpCheck, boreCheck};

constexpr auto example = std::to_array<Entry>({{"pipe", "ductile-iron 429x8.1"},
                                               {"length", 3000},
                                               {"flow", 0.31},
                                               {"newFlow", 0.42},
                                               {"lines", 2},
                                               {"pumpCount", 2},
                                               {"newPumpCount", 3},
                                               {"addedBore", 0.4}});
constexpr auto exampleCurve = std::to_array<Scalar>({0.0972, 75, 0.1667, 58});
constexpr std::array exampleLists{Calculator::ExampleList{"pumpCurve", exampleCurve}};

/// The flow in one line that loses `head`.
double flowLosing(const station::Line& line, double head) {
  const auto excess = [&](double logFlow) {
    return std::log(line.resistanceAt(std::exp(logFlow)) / head) + 2 * logFlow;
  };
  return std::exp(findRoot(excess, -60, 30, 1e-12).value_or(-60));
}

/// By the pipes' own law, at the flows that they will carry, where the norm keeps each resistance as it was.
void sizeAddedLine(Sheet& sheet, const station::Line& old, double lines, double flow, double head) {
  const double extra = flow - lines * flowLosing(old, head);
  const double alone = old.resistanceAt(flow / lines) * square(flow / lines);
  station::Line added = old;
  const auto spare = [&](double logBore) {
    added.bore = std::exp(logBore);
    return std::log(head / (added.resistanceAt(extra) * square(extra)));
  };
  if (extra <= 0 || alone <= head) return;
  const double narrowest = std::log(std::max(1e-3, 4 * old.friction.roughness));
  const double least =
      sheet.step(leastBore, {}, std::exp(findRoot(spare, narrowest, 20, 1e-12).value_or(narrowest)), "iteration");
  if (!sheet.has(addedBore)) return;

  added.bore = sheet.number(addedBore);
  const bool enough = sheet.atLeast(boreCheck, added.bore, least);
  sheet.remedy("wider-added-line", {{"bore", least}});
  if (!enough) return;
  const auto surplus = [&](double logHead) {
    return std::log((lines * flowLosing(old, std::exp(logHead)) + flowLosing(added, std::exp(logHead))) / flow);
  };
  const double together =
      std::exp(findRoot(surplus, std::log(head) - 60, std::log(alone), 1e-12).value_or(std::log(head) - 60));
  sheet.step(Term{"lossAlone", Quantity::Head, "h_1"}, {}, alone, old.friction.law->source);
  sheet.step(Term{"lossTogether", Quantity::Head, "h_2"}, {}, together, old.friction.law->source);
  sheet.step(addedLength, "L*(h_1-h)/(h_1-h_2)", old.length * (alone - head) / (alone - together), "TKP (6.10)");
}

void solve(Sheet& sheet) {
  const std::optional<station::Line> line = station::readLine(sheet);
  const std::optional<double> pumps = station::readPumpResistance(sheet);
  const double flow = sheet.number(station::flow);
  const double wanted = sheet.number(newFlow);
  if (wanted < 1.001 * flow) sheet.refuse(newFlow, "not-more-flow", {{"flow", flow}});
  if (!line || !pumps || sheet.refused()) return;
  const double lines = sheet.number(station::lines);
  const double pipework = sheet.number(station::pipework);
  const ParallelMain main{lines, station::showResistance(sheet, *line, flow / lines), *pumps + pipework};
  const double count = sheet.number(station::pumpCount);
  const double newCount = sheet.numberIfGiven(newPumpCount).value_or(count);
  sheet.set(newPumpCount, newCount);

  const double ratio = sheet.step(flowRatio, "Q_new/Q", wanted / flow, "TKP (6.9)");
  sheet.step(mainResistance, "S_line/m^2", main.mainResistance(), "TKP (6.2)");
  const double after =
      sheet.step(Term{"newStationResistance", Quantity::Number, "S_new"}, "S_pump*(N/N_new)^2+S_station",
                 *pumps * square(count / newCount) + pipework, "TKP (6.5)");
  const double needed = sheet.step(reinforced, "(S_pump+S_station+S_main)/alpha^2-S_new",
                                   main.resistance() / square(ratio) - after, "TKP (6.9)");
  if (after > 0) {
    sheet.atMost(pumpCheck, wanted,
                 sheet.step(greatestFlow, "Q*sqrt((S_pump+S_station+S_main)/S_new)",
                            flow * std::sqrt(main.resistance() / after), mechanics));
    sheet.remedy("more-pumps");
  }
  if (needed <= 0) return;
  if (needed >= main.mainResistance() * (1 - 1e-6)) {
    sheet.advise("no-line-needed");
    return;
  }
  sheet.step(addedResistance, "1/(1/sqrt(S_needed)-1/sqrt(S_main))^2",
             addedLineResistance(main.mainResistance(), needed), "TKP (6.8)");
  if (line->bore == 0) return;
  sizeAddedLine(
      sheet, *line, lines, wanted,
      sheet.step(Term{"allowedLoss", Quantity::Head, "h"}, "S_needed*Q_new^2", needed * square(wanted), mechanics));
}

}  // namespace

constexpr Calculator reinforcementCalculator{.id = "reinforcement",
                                             .fields = fields,
                                             .outputs = outputs,
                                             .checks = checks,
                                             .example = example,
                                             .exampleLists = exampleLists,
                                             .solve = solve};

}  // namespace napor
