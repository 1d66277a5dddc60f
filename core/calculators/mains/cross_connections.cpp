#include <algorithm>

#include "calculators/mains/group.hpp"
#include "methods/station/fields.hpp"
#include "methods/station/parallel_lines.hpp"

namespace napor {
namespace {

constexpr Field requiredShare =
    number(Term{"requiredShare", Quantity::Share, "rho_0"}, 0.05, 0.99).byDefault(0.7, "TKP (6.1)");
constexpr Field sectionCount = number(Term{"sectionCount", Quantity::Count, "n"}, 1, 1000);
constexpr auto fields = join(station::mainFields, std::array{station::flow, station::lines.within(2, 20).byDefault(2),
                                                             pump::curve, station::pumpCount, requiredShare,
                                                             sectionCount.more(), station::pumpResistance.more()});

constexpr Term exactCount{"exactSectionCount", Quantity::Number, "n_min"};
constexpr Term connectionCount{"connectionCount", Quantity::Count};
constexpr Term emergencyShare{"emergencyShare", Quantity::Share, "rho"};
constexpr auto outputs =
    terms(sectionCount, connectionCount, emergencyShare, exactCount, station::lineResistance, station::pumpResistance);
constexpr std::array checks{CheckSpec{Term{"emergency-flow", Quantity::Share}, "TKP (6.1)"}};

constexpr auto example =
    std::to_array<Entry>({{"pipe", "pe-100 400x23.7"}, {"length", 8000}, {"flow", 0.31}, {"pumpCount", 2}});
constexpr auto exampleCurve = std::to_array<Scalar>({0.0972, 75, 0.1667, 58});
constexpr std::array exampleLists{Calculator::ExampleList{"pumpCurve", exampleCurve}};

void solve(Sheet& sheet) {
  const std::optional<station::Line> line = station::readLine(sheet);
  const std::optional<double> pumps = station::readPumpResistance(sheet);
  if (line && line->bore > 0 && !sheet.has(station::flow)) sheet.refuse(station::flow, "required");
  if (!line || !pumps || sheet.refused()) return;
  const double lines = sheet.number(station::lines);
  const double lineFlow = line->bore > 0 ? sheet.number(station::flow) / lines : 0;
  const ParallelMain main{lines, station::showResistance(sheet, *line, lineFlow),
                          *pumps + sheet.number(station::pipework)};
  const double required = sheet.number(requiredShare);

  sheet.step(Term{"systemResistance", Quantity::Number, "S_total"}, "S_pump+S_station+S_line/m^2", main.resistance(),
             "TKP (6.2)");
  const double exact = sheet.step(exactCount, "rho_0^2*(2*m-1)*S_line/(m^2*(1-rho_0^2)*(m-1)^2*S_total)",
                                  sectionsFor(main, required), "TKP (6.2)");
  const double enough = std::max(1.0, std::ceil(exact * (1 - 1e-10)));
  const double count =
      sheet.has(sectionCount) ? sheet.number(sectionCount) : sheet.step(sectionCount, {}, enough, "TKP 6.1.4");
  sheet.set(connectionCount, count - 1);
  sheet.step(emergencyShare, "sqrt(S_total/(S_total+S_line*(2*m-1)/(n*m^2*(m-1)^2)))", emergencyShareOf(main, count),
             "TKP (6.6)");
  sheet.atLeast(checks[0], emergencyShareOf(main, count), required);
  sheet.remedy("more-sections", {{"count", enough}});
}

}  // namespace

constexpr Calculator crossConnectionsCalculator{.id = "cross-connections",
                                                .fields = fields,
                                                .outputs = outputs,
                                                .checks = checks,
                                                .example = example,
                                                .exampleLists = exampleLists,
                                                .solve = solve};

}  // namespace napor
