#include "calculators/route/group.hpp"
#include "calculators/route/remedies.hpp"
#include "calculators/route/schedules.hpp"
#include "calculators/route/stock.hpp"
#include "designs/route/parts.hpp"

namespace napor {
namespace route {
namespace {

constexpr auto fields = join(
    std::array{survey::flow.required(),
               supply,
               endPressure,
               startPressure,
               farEnd,
               goal,
               sought(pipeRange),
               given(section::material),
               given(section::pipe),
               given(section::outerDiameter),
               given(section::wall),
               given(section::bore),
               common::cover,
               trench::frostDepth,
               soil::site,
               buried::nativeSoil,
               buried::backfill,
               buried::compaction,
               thrust::soil,
               buried::trafficKind,
               survey::groundwaterDepth,
               survey::points,
               carries.more(),
               forSewage(meanFlow).more(),
               minVelocity.more(),
               minBore.more(),
               maxRetention.more(),
               startHead.more(),
               maxStartHead.more(),
               maxStartPressure.more(),
               pumped(pump::curve).more(),
               shutoffRatio.more(),
               suctionHead.more(),
               maxSuctionHead.more(),
               minEndHead.more(),
               maxEndHead.more(),
               drawOffPressure.more(),
               gradeMargin.more(),
               flowLimit.more(),
               pressureBreaks.more(),
               maxZonePressure.more(),
               pipeProfile.more(),
               maxCover.more(),
               minSlope.more(),
               outletWorth.more(),
               valveSpacing.more(),
               ventSpacing.more(),
               maxVelocity.more(),
               line::localLossShare.more(),
               temperature.more(),
               valve::kind.more(),
               valve::curve.more(),
               closingTime.more(),
               longestClosing.more(),
               stopTime.more(),
               pumped(airVolume).more(),
               connectionBore.more(),
               largestAirShare.more(),
               margin.more(),
               exponent.more(),
               allowedVacuum.more(),
               simulation::dischargeCoefficient.more(),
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
               thrustHeldBy.more(),
               restraint::frictionAngle.more(),
               restrained(restraint::cohesion).more(),
               restraint::frictionRatio.more(),
               restrained(restraint::cohesionRatio).more(),
               restrained(restraint::trenchFactor).more(),
               restrained(restraint::sleeved).more(),
               anchorSpacing.more(),
               socketedEnds.more(),
               restraint::cooling.more(),
               thrust::soilBearing.more(),
               thrust::safetyFactor.more(),
               thrust::wallGap.more(),
               thrust::concreteUnitWeight.more(),
               buried::supervision.more(),
               buried::lagFactor.more(),
               buried::maxDeflection.more(),
               buried::flotationFactor.more(),
               buried::longTermModulus.more(),
               buried::steelLining.more(),
               trench::sideSlope.more(),
               trench::walls.more(),
               testLength.more(),
               outletLength.more(),
               draining::outletZeta.more(),
               draining::allowedTime.more(),
               venting::airVelocity.more(),
               fillingVelocity.more()},
    line::frictionFields,
    std::array{pump::efficiency.more(), runningTime.more(), pipePrice.more(), energyPrice.more(), diggingPrice.more(),
               objective.more(), serviceLife.more(), discountRate.more(), spareShare.more(), pipeLength.more(),
               pipeStandard.more(), fittingStandard.more(), valveStandard.more(), maker::catalog.more()});

constexpr Term found = Term{"found"}.as(Type::Boolean);

constexpr auto outputs = terms(
    section::pipe.maybe(), found.maybe(), section::material.maybe(), section::outerDiameter.maybe(),
    section::wall.maybe(), section::bore.maybe(), common::length, common::velocity, line::frictionLoss, line::headLoss,
    startHead, startPressure, endPressure, dictatingChainage.maybe(), maxWorkingPressure, maxStaticPressure,
    maxShutInPressure.maybe(), wideOpenFlow.maybe(), retentionTime.maybe(), thrust::testPressure,
    surge::maxPressure.maybe(), surge::minPressure.maybe(), closingTime.maybe(), airVolume.maybe(),
    simulation::vesselVolume.up().maybe(), simulation::vesselSize.maybe(), simulation::precharge.maybe(),
    connectionBore.maybe(), pump::head.maybe(), pumpPower.maybe(), yearlyEnergy.maybe(), mass,
    thrust::concreteVolume.maybe(), thrust::builtVolume.maybe(), trench::excavation, lifetimeCost.maybe());

constexpr std::array tables{schedule::stretches,
                            schedule::states,
                            schedule::governing,
                            schedule::zones,
                            schedule::controlValves,
                            schedule::alternatives,
                            schedule::profile,
                            schedule::specification,
                            schedule::earthworks,
                            schedule::legs,
                            schedule::turns,
                            schedule::crossings,
                            schedule::blocks,
                            schedule::anchors,
                            schedule::restrainedFittings,
                            schedule::restrainedSpans,
                            schedule::lineValves,
                            schedule::vents,
                            schedule::drains,
                            schedule::tests,
                            schedule::loadCases,
                            schedule::surgeCases,
                            schedule::surgeSections,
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

void showChoice(Sheet& sheet, const Design& design, const Wanted& wanted) {
  const Check* worst = nullptr;
  for (const CheckSpec& spec : pipeChecks) {
    const Check* made = sheet.check(spec);
    if (sheet.fails(spec) && (worst == nullptr || made->severity > worst->severity)) worst = made;
  }
  sheet.set(found, worst == nullptr);
  if (worst != nullptr) {
    sheet.warn("no-pipe-passes-route", {{"pipe", nameOf(sheet, design.plan.front()->pipe)},
                                        {"check", worst->id},
                                        {"chainage", worst->chainage.value_or(0)}});
  } else if (wanted.shortestStretch) {
    sheet.advise("stretches-by-search");
  }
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
  const Basis basis = readBasis(sheet, isChoosing(sheet));
  if (sheet.refused()) return;
  Stock stock(sheet, basis.pipes);
  const Wanted wanted = stock.readWanted(basis.stations);
  survey::refuseChangesInCasings(sheet, basis, wanted.given);
  if (sheet.refused()) return;
  // The number of runs is not known beforehand, so the share done only creeps towards 1.
  double runs = 0;
  Checker checker(basis, [&](double) {
    ++runs;
    return sheet.progress(runs / (runs + 100));
  });
  std::optional<Design> made = search(checker, wanted, true).design;
  if (!made || sheet.refused()) return;

  Design& design = *made;
  review(basis, design, checker.loads(), sheet);
  if (wanted.given.empty()) showChoice(sheet, design, wanted);
  const std::vector<Alternative> others = compare(checker, design.plan, design.main, wanted.range, sheet);
  suggestRemedies(sheet, checker, design, lightestPassing(others));
  showPipe(sheet, onlyPipeOf(design.plan));
  schedule::list(sheet, basis, design);
  schedule::listStates(sheet, basis, design);
  schedule::listWorks(sheet, design);
  schedule::listAlternatives(sheet, others, basis.heads.pumped);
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
