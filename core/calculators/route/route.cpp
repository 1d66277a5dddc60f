#include <algorithm>

#include "calculators/route/group.hpp"
#include "calculators/route/schedules.hpp"
#include "calculators/route/stock.hpp"
#include "designs/route/choice.hpp"
#include "designs/route/parts.hpp"
#include "designs/route/remedies.hpp"

namespace napor {
namespace route {
namespace {

constexpr auto fields =
    join(std::array{survey::flow.required(),
                    supply,
                    endPressure,
                    startPressure,
                    goal,
                    sought(pipeRange),
                    given(section::material),
                    given(section::pipe),
                    given(section::outerDiameter),
                    given(section::wall),
                    given(section::bore),
                    common::cover,
                    trench::frostDepth,
                    buried::nativeSoil,
                    buried::backfill,
                    buried::compaction,
                    thrust::soil,
                    buried::trafficKind,
                    survey::groundwaterDepth,
                    survey::points,
                    startHead.more(),
                    pumped(pump::curve).more(),
                    suctionHead.more(),
                    maxVelocity.more(),
                    line::localLossShare.more(),
                    temperature.more(),
                    valve::kind.more(),
                    valve::curve.more(),
                    closingTime.more(),
                    longestClosing.more(),
                    stopTime.more(),
                    pumped(airVolume).more(),
                    largestAirShare.more(),
                    margin.more(),
                    exponent.more(),
                    allowedVacuum.more(),
                    pumped(simulation::dischargeCoefficient).more(),
                    surge::surgeFrequency.more(),
                    surge::surgeAllowance.more(),
                    wave::restraint.more(),
                    wave::surroundingSoil.more(),
                    wave::density.more(),
                    sought(section::sdr).more(),
                    shortestStretch.more(),
                    rating::pressureClass.more(),
                    fittingClass.more(),
                    jointKind.more(),
                    curveJoints.more(),
                    thrust::soilBearing.more(),
                    thrust::safetyFactor.more(),
                    thrust::wallGap.more(),
                    thrust::concreteUnitWeight.more(),
                    buried::supervision.more(),
                    buried::lagFactor.more(),
                    buried::maxDeflection.more(),
                    buried::flotationFactor.more(),
                    buried::longTermModulus.more(),
                    trench::sideSlope.more(),
                    trench::walls.more(),
                    testLength.more(),
                    outletLength.more(),
                    draining::outletZeta.more(),
                    draining::allowedTime.more(),
                    venting::airVelocity.more()},
         line::frictionFields,
         std::array{pump::efficiency.more(), runningTime.more(), pipePrice.more(), energyPrice.more(),
                    serviceLife.more(), discountRate.more(), maker::catalog.more()});

constexpr Term found = Term{"found"}.as(Type::Boolean);

constexpr auto outputs = terms(
    section::pipe.maybe(), found.maybe(), section::material.maybe(), section::outerDiameter.maybe(),
    section::wall.maybe(), section::bore.maybe(), common::length, common::velocity, line::frictionLoss, line::headLoss,
    startHead, startPressure, endPressure, maxWorkingPressure, maxStaticPressure, maxShutInPressure,
    thrust::testPressure, surge::maxPressure.maybe(), surge::minPressure.maybe(), closingTime.maybe(),
    airVolume.maybe(), simulation::vesselVolume.up().maybe(), pump::head.maybe(), pumpPower.maybe(),
    yearlyEnergy.maybe(), mass, thrust::concreteVolume.maybe(), trench::excavation, lifetimeCost.maybe());

constexpr std::array tables{schedule::stretches, schedule::alternatives, schedule::profile,    schedule::specification,
                            schedule::legs,      schedule::turns,        schedule::blocks,     schedule::vents,
                            schedule::drains,    schedule::tests,        schedule::surgeCases, schedule::surgeSections,
                            schedule::surgeVents};

constexpr auto example = std::to_array<Entry>({{"flow", 0.03},
                                               {"fedBy", "pump"},
                                               {"endPressure", 0.2e6},
                                               {"find", "pipe"},
                                               {"range", "pvc-u"},
                                               {"cover", 1.8},
                                               {"frostDepth", 1.4},
                                               {"nativeSoil", "IV"},
                                               {"backfill", "II"},
                                               {"compaction", "raised"},
                                               {"soil", "sand"},
                                               {"localLossShare", 0.2}});

struct ExamplePoint {
  double chainage, ground, turn;
};

constexpr auto examplePoints = [] {
  constexpr auto survey =
      std::to_array<ExamplePoint>({{0, 112, 0}, {350, 107.5, 30}, {800, 121, 0}, {1300, 116, 75}, {1850, 128.4, 0}});
  std::array<Scalar, survey.size() * survey::columns.size()> cells{};
  for (std::size_t i = 0; i < survey.size(); ++i) {
    cells[i * survey::columns.size()] = survey[i].chainage;
    cells[i * survey::columns.size() + 1] = survey[i].ground;
    if (survey[i].turn != 0) cells[i * survey::columns.size() + 2] = survey[i].turn;
  }
  return cells;
}();
constexpr std::array exampleLists{Calculator::ExampleList{survey::points.id, examplePoints}};

bool namesPipes(Sheet& sheet) {
  const std::span<const Row> rows = sheet.rows(survey::points);
  return std::any_of(rows.begin(), rows.end(), [](const Row& row) { return row.has(section::pipe); });
}

Plan choosePlan(Sheet& sheet, Checker& checker, std::span<const Candidate* const> range, bool byStretches) {
  Trial best = lightestSingle(checker, range);
  sheet.set(found, best.passes());
  if (!best.passes()) {
    const Check& worst = *best.report.governing();
    sheet.warn("no-pipe-passes-route", {{"pipe", nameOf(sheet, best.plan.front()->pipe)},
                                        {"check", worst.id},
                                        {"chainage", worst.chainage.value_or(0)}});
  }
  if (!byStretches) return best.plan;
  const double shortest = sheet.number(shortestStretch);
  if (!best.passes()) return best.plan;
  sheet.advise("stretches-by-search");
  return lightenByStretches(checker, range, std::move(best), shortest).plan;
}

/// The outputs name a pipe only where one serves throughout.
void showPipe(Sheet& sheet, const Candidate* only) {
  const Pipe pipe = only != nullptr ? only->pipe : Pipe{};
  const auto show = [&](const Term& term, Scalar value) { sheet.set(term, common::onlyIf(only != nullptr, value)); };
  show(section::pipe, only != nullptr ? nameOf(sheet, pipe) : Scalar());
  show(section::material, pipe.material->id);
  show(section::outerDiameter, pipe.outerDiameter);
  show(section::wall, pipe.wall);
  show(section::bore, pipe.bore);
}

void solve(Sheet& sheet) {
  const std::string_view wanted = sheet.wordOr(goal, section::given(sheet) || namesPipes(sheet) ? "nothing" : "pipe");
  const bool choosing = wanted != "nothing";
  const Basis basis = readBasis(sheet, choosing);
  if (sheet.refused()) return;
  Stock stock(sheet, basis.pipes);
  if (sheet.refused()) return;
  // The number of runs is not known beforehand, so the share done only creeps towards 1.
  double runs = 0;
  Checker checker(basis, [&] {
    ++runs;
    return sheet.progress(runs / (runs + 20));
  });

  Plan plan;
  std::vector<const Candidate*> rivals;
  if (choosing) {
    rivals = stock.readRange();
    if (!rivals.empty()) plan = choosePlan(sheet, checker, rivals, wanted == "stretches");
  } else {
    plan = stock.readPlan(basis.stations);
    if (!plan.empty()) rivals = stock.rivalsOf(*plan.front()->pipe.material);
  }
  if (sheet.refused()) return;

  const Design design = complete(basis, std::move(plan), checker.loads(), sheet);
  const std::vector<Alternative> others =
      compare(checker, readEconomy(sheet, basis.pumped), design.plan, design.alignment, rivals, sheet);
  const Candidate* passing = lightestPassing(others);
  suggestRemedies(basis, design.surge, passing != nullptr ? nameOf(sheet, passing->pipe) : Scalar(), sheet);
  showPipe(sheet, onlyPipeOf(design.plan));
  schedule::list(sheet, basis, design);
  schedule::listAlternatives(sheet, others, basis.pumped);
  schedule::listBill(sheet, basis, design);
  for (Part& part : partsOf(basis, design)) sheet.addPart(std::move(part));
}

}  // namespace
}  // namespace route

constexpr Calculator routeCalculator{.id = "route",
                                     .fields = route::fields,
                                     .outputs = route::outputs,
                                     .checks = route::checks,
                                     .tables = route::tables,
                                     .series = route::schedule::series,
                                     .example = route::example,
                                     .exampleLists = route::exampleLists,
                                     .solve = route::solve};

}  // namespace napor
