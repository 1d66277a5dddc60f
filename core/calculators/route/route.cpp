#include <algorithm>

#include "calculators/route/alternatives.hpp"
#include "calculators/route/group.hpp"
#include "calculators/route/verdict.hpp"
#include "calculators/route/working.hpp"
#include "designs/route/choice.hpp"
#include "designs/route/venting.hpp"
#include "methods/valve/fields.hpp"

namespace napor {
namespace {

using route::Brief;

constexpr auto findIds = std::to_array<std::string_view>({"pipe", "stretches", "nothing"});
constexpr Field find = choice(Term{"find"}, findIds);
constexpr Field given(const Field& field) { return field.when(find.id, "nothing"); }
constexpr Field sought(const Field& field) { return field.when(find.id, "pipe stretches"); }

constexpr auto supplyIds = std::to_array<std::string_view>({"pump", "reservoir"});
constexpr Field supply = choice(Term{"fedBy"}, supplyIds);
constexpr Field pumped(const Field& field) { return field.when(supply.id, "pump"); }

constexpr Field maxVelocity = line::maxVelocity.byDefault(2, ourChoice);
constexpr Field suctionHead = pumped(number(Term{"suctionHead", Quantity::Head}, -1100, 2e4));
constexpr Field stopTime = pumped(number(Term{"stopTime", Quantity::Time, "t_stop"}, 0, 3600).byDefault(0, ourChoice));
constexpr Field longestClosing =
    number(Term{"maxClosingTime", Quantity::Time, "t_max"}, 1, 3600).byDefault(600, ourChoice);
constexpr Field largestAirShare =
    pumped(number(Term{"maxAirShare", Quantity::Share, "k_air"}, 0, 0.5).byDefault(0.05, ourChoice));
constexpr Field margin = number(Term{"protectionMargin", Quantity::Share, "k_margin"}, 0, 5).byDefault(0.25, ourChoice);
constexpr Field exponent = pumped(simulation::polytropicExponent);
constexpr Field allowedVacuum = number(surge::allowedVacuum, 0, surge::allowedVacuum.max);
constexpr Field curveJoints = number(Term{"curveJoints", Quantity::Count, "n_joints"}, 0, 45).byDefault(3, ourChoice);
constexpr Field shortestStretch = number(Term{"minStretchLength", Quantity::Length, "L_min"}, 1, 1e5)
                                      .byDefault(100, ourChoice)
                                      .when(find.id, "stretches");
constexpr Field outletLength = draining::outletLength.byDefault(10, ourChoice);
constexpr Field temperature = common::coldWaterTemperature.within(0, 95);

constexpr auto fields = join(std::array{survey::flow.required(),
                                        supply,
                                        working::endPressure,
                                        working::startPressure,
                                        find,
                                        sought(offers::range),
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
                                        buried::traffic,
                                        survey::groundwaterDepth,
                                        survey::points,
                                        working::startHead.more(),
                                        pumped(pump::curve).more(),
                                        suctionHead.more(),
                                        maxVelocity.more(),
                                        line::localLossShare.more(),
                                        temperature.more(),
                                        valve::kind.more(),
                                        valve::curve.more(),
                                        working::closingTime.more(),
                                        longestClosing.more(),
                                        stopTime.more(),
                                        pumped(working::airVolume).more(),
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
                                        verdict::fittingClass.more(),
                                        offers::jointKind.more(),
                                        curveJoints.more(),
                                        thrust::soilBearing.more(),
                                        thrust::safetyFactor.more(),
                                        thrust::wallGap.more(),
                                        thrust::concreteUnitWeight.more(),
                                        buried::supervision.more(),
                                        buried::lagFactor.more(),
                                        buried::maxDeflection.more(),
                                        buried::flotationFactor.more(),
                                        trench::sideSlope.more(),
                                        outletLength.more(),
                                        draining::outletZeta.more(),
                                        draining::allowedTime.more(),
                                        venting::airVelocity.more()},
                             line::frictionFields, alternatives::fields, std::array{maker::catalog.more()});

constexpr Term found = Term{"found"}.as(Type::Boolean);

constexpr auto outputs =
    terms(section::pipe.maybe(), found.maybe(), section::material.maybe(), section::outerDiameter.maybe(),
          section::wall.maybe(), section::bore.maybe(), common::length, common::velocity, line::frictionLoss,
          line::headLoss, working::startHead, working::startPressure, working::endPressure, working::maxWorkingPressure,
          working::maxStaticPressure, schedule::testPressure, surge::maxPressure.maybe(), surge::minPressure.maybe(),
          working::closingTime.maybe(), working::airVolume.maybe(), bill::vesselVolume.maybe(), pump::head.maybe(),
          alternatives::pumpPower.maybe(), alternatives::yearlyEnergy.maybe(), alternatives::mass,
          thrust::concreteVolume.maybe(), trench::excavation, alternatives::lifetimeCost.maybe());

constexpr std::array tables{schedule::stretches, alternatives::table, schedule::profile,    bill::table,
                            schedule::legs,      schedule::turns,     schedule::blocks,     schedule::vents,
                            schedule::drains,    schedule::tests,     schedule::surgeCases, schedule::surgeSections,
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

void readEnds(Sheet& sheet, Brief& brief) {
  const bool curve = sheet.has(pump::curve);
  brief.startHead = sheet.numberIfGiven(working::startHead);
  brief.startPressure = sheet.numberIfGiven(working::startPressure);
  brief.endPressure = sheet.numberIfGiven(working::endPressure);
  const bool started = brief.startHead || brief.startPressure;
  if (brief.startHead && brief.startPressure)
    sheet.refuse(working::startHead, "conflict", {{"other", working::startPressure.id}});
  if (started && curve)
    sheet.refuse(pump::curve, "conflict",
                 {{"other", (brief.startHead ? working::startHead : working::startPressure).id}});
  if (!started && !curve && !brief.endPressure) {
    sheet.refuse(working::endPressure, "one-required", {{"fields", "endPressure startPressure startHead pumpCurve"}});
  }
  if (!sheet.has(supply) && !curve) sheet.assume("supply-assumed", {{"fedBy", started ? "reservoir" : "pump"}});
  brief.pumped = sheet.wordOr(supply, started ? "reservoir" : "pump") == "pump";
  if (curve && !brief.pumped) sheet.refuse(pump::curve, "conflict", {{"other", supply.id}});
  if (brief.pumped) brief.suctionHead = sheet.numberIfGiven(suctionHead);
  if (brief.pumped && !brief.suctionHead) sheet.assume("suction-at-axis");
  if (!curve || sheet.refused()) return;
  brief.pump = pump::read(sheet);
  pump::noteReach(sheet, sheet.number(survey::flow));
}

void readSurge(Sheet& sheet, Brief& brief) {
  route::SurgeBrief& surge = brief.surge;
  if (const std::optional<valve::Valve> chosen = valve::read(sheet)) surge.valve = chosen->curve;
  surge.closingTime = sheet.numberIfGiven(working::closingTime);
  if (!surge.closingTime) surge.longestClosing = sheet.number(longestClosing);
  surge.margin = sheet.number(margin);
  // An air valve draws air only under some vacuum.
  const bool vented = route::hasHighGround(brief);
  constexpr double ventedVacuum = 30e3;
  surge.allowedVacuum = surge::vacuumShortOf(sheet.numberOr(allowedVacuum, {vented ? ventedVacuum : 0, ourChoice}),
                                             -surge::boilingPressure(sheet.number(common::temperature)));
  if (vented) {
    surge.ventArea = sheet.number(survey::flow) / sheet.number(venting::airVelocity);
    surge.ventCoefficient = sheet.number(simulation::dischargeCoefficient);
  }
  surge.vapourHead = surge::boilingPressure(sheet.number(common::temperature)) / (brief.density * gravity);
  if (!brief.pumped) return;
  surge.stopTime = sheet.number(stopTime);
  surge.airVolume = sheet.numberIfGiven(working::airVolume);
  if (!surge.airVolume) surge.largestAirShare = sheet.number(largestAirShare);
  surge.polytropicExponent = sheet.number(exponent);
}

Brief readBrief(Sheet& sheet) {
  Brief brief;
  brief.stations = survey::read(sheet);
  brief.density = sheet.number(wave::density);
  brief.localLossShare = sheet.number(line::localLossShare);
  brief.maxVelocity = sheet.number(maxVelocity);
  brief.frostDepth = sheet.numberIfGiven(trench::frostDepth);
  readEnds(sheet, brief);
  if (sheet.refused()) return brief;
  readSurge(sheet, brief);
  brief.burial.compaction = &sheet.pick(buried::compaction, compactions);
  brief.burial.supervision = &sheet.pick(buried::supervision, supervisions);
  brief.burial.lagFactor = sheet.number(buried::lagFactor);
  brief.burial.vacuum = brief.surge.allowedVacuum;
  brief.burial.maxDeflection = sheet.number(buried::maxDeflection);
  brief.burial.flotationFactor = sheet.number(buried::flotationFactor);
  brief.blocks = {sheet.number(thrust::safetyFactor), sheet.number(thrust::wallGap),
                  sheet.number(thrust::concreteUnitWeight), static_cast<int>(sheet.number(curveJoints))};
  brief.fittingClass = sheet.numberIfGiven(verdict::fittingClass);
  return brief;
}

double meanCoverOf(const Brief& brief) {
  double sum = 0;
  for (const route::Station& station : brief.stations) {
    sum += station.level ? station.ground - *station.level
                         : station.cover.value_or(brief.frostDepth.value_or(0) + trench::mainBelowFrost);
  }
  return sum / static_cast<double>(brief.stations.size());
}

bool namesPipes(Sheet& sheet) {
  const std::span<const Row> rows = sheet.rows(survey::points);
  return std::any_of(rows.begin(), rows.end(), [](const Row& row) { return row.has(section::pipe); });
}

route::Plan choosePlan(Sheet& sheet, route::Examiner& examiner, std::span<const route::Offer* const> range,
                       bool byStretches) {
  route::Trial best = route::lightestSingle(examiner, range);
  sheet.set(found, best.passes());
  if (!best.passes()) {
    const route::Rule rule = best.findings.worst();
    sheet.warn("no-pipe-passes-route", {{"pipe", offers::nameOf(sheet, best.plan.front()->pipe)},
                                        {"check", verdict::checks[static_cast<std::size_t>(rule)].term.id},
                                        {"chainage", best.findings[rule].chainage}});
  }
  if (!byStretches) return best.plan;
  const double shortest = sheet.number(shortestStretch);
  if (!best.passes()) return best.plan;
  sheet.advise("stretches-by-search");
  return route::lightenByStretches(examiner, range, std::move(best), shortest).plan;
}

void solve(Sheet& sheet) {
  const Brief brief = readBrief(sheet);
  if (sheet.refused()) return;
  offers::Stock stock(sheet, meanCoverOf(brief));
  if (sheet.refused()) return;
  // The number of runs is not known beforehand, so the share done only creeps towards 1.
  double runs = 0;
  route::Examiner examiner(brief, [&] {
    ++runs;
    return sheet.progress(runs / (runs + 20));
  });

  const std::string_view goal = sheet.wordOr(find, section::given(sheet) || namesPipes(sheet) ? "nothing" : "pipe");
  route::Plan plan;
  std::vector<const route::Offer*> rivals;
  if (goal == "nothing") {
    plan = stock.readPlan(brief.stations);
    if (!plan.empty()) rivals = stock.rivalsOf(*plan.front()->pipe.material);
  } else {
    rivals = stock.readRange();
    if (!rivals.empty()) plan = choosePlan(sheet, examiner, rivals, goal == "stretches");
  }
  if (sheet.refused()) return;

  const route::OutletBrief outlets{sheet.number(outletLength), sheet.number(draining::outletZeta),
                                   sheet.number(draining::allowedTime), sheet.number(venting::airVelocity)};
  const route::Design design = route::complete(examiner, std::move(plan), outlets, sheet.number(trench::sideSlope));
  working::show(sheet, examiner, design, stock);
  verdict::give(sheet, brief, design, alternatives::compare(sheet, examiner, design.trial, rivals));
  schedule::list(sheet, examiner, design);
  bill::list(sheet, brief, design);
  // One material's defaults, given back as inputs, would be applied to every other.
  for (const Field& field : {line::frictionLaw, line::roughness, line::hazenWilliamsC}) sheet.echo(field, {});
}

}  // namespace

constexpr Calculator routeCalculator{.id = "route",
                                     .fields = fields,
                                     .outputs = outputs,
                                     .checks = verdict::checks,
                                     .tables = tables,
                                     .series = schedule::series,
                                     .example = example,
                                     .exampleLists = exampleLists,
                                     .solve = solve};

}  // namespace napor
