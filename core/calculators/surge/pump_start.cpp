#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "calculators/surge/group.hpp"
#include "methods/hammer/main_line.hpp"
#include "methods/hammer/pump_formulas.hpp"
#include "methods/pump/fields.hpp"

namespace napor {
namespace {

constexpr Field suctionPressure =
    number(Term{"suctionPressure", Quantity::Pressure, "p_suction"}, -0.1e6, 100e6).byDefault(0);
constexpr Field lines = number(Term{"lines", Quantity::Count, "m"}, 1, 20).byDefault(1);

constexpr auto fields = join(main_line::dutyFields,
                             std::array{pump::curve.required(), suctionPressure, surge::surgeFrequency, lines.more()},
                             main_line::detailFields);

constexpr Term startFlow{"startFlow", Quantity::Flow, "Q_start"};
constexpr Term workingFlow{"workingFlow", Quantity::Flow, "Q_work"};
constexpr Term frictionlessPressure{"frictionlessPressure", Quantity::Pressure, "p_1"};
constexpr Term shutoffPressure{"shutoffPressure", Quantity::Pressure, "p_shutoff"};
constexpr Term rise{"surgePressure", Quantity::Pressure, "p_surge"};

constexpr auto outputs =
    terms(surge::maxPressure, frictionlessPressure, surge::workingPressure, shutoffPressure, rise, startFlow,
          workingFlow, wave::waveSpeed, surge::frictionDrop, surge::allowedPressure.maybe(), rating::mop.maybe());

constexpr std::array checks{surge::surgeCheck, surge::factoryTestCheck, rating::pressureCheck};

/// The lines of TKP figure 8.4: the flow that each gives at a pressure.
constexpr auto series =
    terms(common::pressure, Term{"pumpFlow", Quantity::Flow}, Term{"steadyFlow", Quantity::Flow}, startFlow);

constexpr auto example =
    std::to_array<Entry>({{"pipe", "pe-100 225x13.4"}, {"length", 2000}, {"flow", 0.03}, {"staticPressure", 0.6e6}});
constexpr auto exampleCurve = std::to_array<Scalar>({0, 88, 0.02, 80, 0.04, 56});
constexpr auto exampleLists = std::to_array<Calculator::ExampleList>({{"pumpCurve", exampleCurve}});

/// The pump and the main, with pressures counted from the static one.
struct Start {
  double density, waveSpeed, area, lineZeta;
  /// The pump gives spare − steepness·Q².
  double spare, steepness;

  [[nodiscard]] double flowAt(double above, double zeta) const {
    return area * startVelocity(density, waveSpeed, zeta, above);
  }

  [[nodiscard]] double riseFor(double zeta) const {
    const auto excess = [&](double share) {
      return share - 1 + steepness * square(flowAt(share * spare, zeta)) / spare;
    };
    // A result that is not finite is refused whole.
    return spare * findRoot(excess, 0, 1, 1e-13).value_or(std::nan(""));
  }
};

void showStart(Sheet& sheet, const Start& start, double staticPressure) {
  const double above = start.riseFor(start.lineZeta);
  sheet.step(frictionlessPressure, {}, staticPressure + start.riseFor(0), "TKP (8.41)");
  sheet.step(rise, {}, above, "iteration");
  const double x = sheet.step(Term{"frictionExponent", Quantity::Number, "x"}, "zeta_1*p_surge/(rho*c^2)",
                              start.lineZeta * above / (start.density * square(start.waveSpeed)), "TKP (8.42)");
  sheet.step(
      startFlow,
      x < startSeriesBelow ? "A*p_surge/(rho*c)*sqrt(1-x/3+x^2/12)" : "A*p_surge/(rho*c)*sqrt(2*(x-1+exp(-x))/x^2)",
      start.flowAt(above, start.lineZeta), "TKP (8.42)");
}

void plot(Sheet& sheet, const Start& start, double staticPressure, double steadySteepness) {
  constexpr int intervals = 60;
  std::array<std::vector<double>, series.size()> columns;
  for (int i = 0; i <= intervals; ++i) {
    const double above = start.spare * i / intervals;
    const double pumped = std::sqrt(std::max(0.0, start.spare - above) / start.steepness);
    const double most = std::sqrt(start.spare / start.steepness);
    columns[0].push_back(staticPressure + above);
    columns[1].push_back(pumped);
    columns[2].push_back(above < steadySteepness * square(most) ? std::sqrt(above / steadySteepness) : most);
    columns[3].push_back(std::min(start.flowAt(above, start.lineZeta), most));
  }
  for (std::size_t i = 0; i < series.size(); ++i) sheet.series(series[i], std::move(columns[i]));
}

void solve(Sheet& sheet) {
  const std::optional<main_line::Main> main = main_line::read(sheet);
  if (!main) return;
  if (!main->pipe) return void(sheet.refuse(section::pipe, "pipe-required"));
  // The flow given only sets the main's resistance, which a trickle would not show.
  if (constexpr double slowest = 0.01; main->velocity < slowest) {
    return void(sheet.refuse(sheet.has(common::flow) ? common::flow : common::velocity, "design-flow-needed"));
  }
  const std::optional<PumpCurve> curve = pump::read(sheet);
  if (!curve) return;

  const double weight = main->density * gravity;
  const double suction = sheet.number(suctionPressure);
  const double shutoff =
      sheet.step(shutoffPressure, "p_suction+rho*9.81*H_0", suction + weight * curve->shutoffHead, mechanics);
  if (shutoff <= main->staticPressure + 1) {
    const Details heads{{"head", curve->shutoffHead}, {"lift", (main->staticPressure - suction) / weight}};
    return void(sheet.refuse(pump::curve, "pump-cannot-lift", heads));
  }
  const double area = sheet.step(Term{"flowArea", Quantity::Area, "A"}, "m*pi*d^2/4",
                                 sheet.number(lines) * circleArea(main->pipe->bore), geometry);
  const double zeta = sheet.step(Term{"lineZeta", Quantity::Number, "zeta_1"}, "2*p_friction/(rho*v^2)",
                                 2 * main->frictionDrop / (main->density * square(main->velocity)), "TKP (8.43)");
  const Start start{
      main->density, main->waveSpeed, area, zeta, shutoff - main->staticPressure, weight * curve->resistance};
  showStart(sheet, start, main->staticPressure);

  const double steadySteepness = zeta * main->density / (2 * square(area));
  const double flow = std::sqrt(start.spare / (start.steepness + steadySteepness));
  sheet.step(workingFlow, "sqrt((p_shutoff-p_0)/(rho*9.81*S+zeta_1*rho/(2*A^2)))", flow, mechanics);
  pump::noteReach(sheet, flow);
  const double working = sheet.step(surge::workingPressure, "p_0+zeta_1*rho*Q_work^2/(2*A^2)",
                                    main->staticPressure + steadySteepness * square(flow), "TKP (8.44)");
  const double peak =
      sheet.step(surge::maxPressure, "p_0+p_surge", main->staticPressure + start.riseFor(zeta), "TKP (8.42)");
  plot(sheet, start, main->staticPressure, steadySteepness);
  if (const auto limits = surge::readLimits(sheet, &*main->pipe)) {
    surge::check(sheet, *limits, &*main->pipe, {working, peak, std::nullopt},
                 [&](const CheckSpec&) { sheet.remedy("start-gently"); });
  }
}

}  // namespace

constexpr Calculator pumpStartCalculator{.id = "pump-start-surge",
                                         .fields = fields,
                                         .outputs = outputs,
                                         .checks = checks,
                                         .series = series,
                                         .example = example,
                                         .exampleLists = exampleLists,
                                         .solve = solve};

}  // namespace napor
