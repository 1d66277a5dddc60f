#include "methods/hammer/fields.hpp"

#include <algorithm>

#include "methods/pump/fields.hpp"
#include "methods/simulation/part.hpp"

namespace napor::hammer {
namespace {

std::optional<Pipe> readPipe(Sheet& sheet) {
  const bool speedGiven = sheet.has(wave::waveSpeed);
  if (section::given(sheet) || !speedGiven || sheet.has(common::flow)) {
    return section::read(sheet, speedGiven ? section::Needs::Bore : section::Needs::Wall);
  }
  return Pipe{sheet.has(section::material) ? &section::readMaterial(sheet) : &surge::unknownMaterial};
}

void readFlow(Sheet& sheet, Main& main) {
  main.flow = sheet.numberIfGiven(common::flow);
  if (!main.flow) main.velocity = sheet.number(common::velocity);
  const double area = circleArea(main.pipe.bore);
  if (main.flow && !withinLimit(*main.flow, common::velocity.max * area)) {
    sheet.refuse(common::flow, "flow-too-fast", {{"max", common::velocity.max * area}});
  } else if (area == 0 || sheet.has(surge::frictionDrop)) {
    main.frictionDrop = sheet.numberOr(surge::frictionDrop, {0, ourChoice});
  } else {
    main.friction = line::readFriction(sheet, *main.pipe.material);
    if (main.friction) line::roughnessSuits(sheet, *main.friction, main.pipe.bore);
  }
  wave::expectFlowIn(sheet, main.pipe.bore);
}

std::optional<Main> readMain(Sheet& sheet) {
  const std::optional<Pipe> pipe = readPipe(sheet);
  if (!pipe) return std::nullopt;
  Main main{*pipe};
  main.length = sheet.number(common::length);
  main.staticPressure = sheet.number(surge::staticPressure);
  main.density = sheet.number(wave::density);
  if (sheet.has(wave::waveSpeed)) {
    main.waveSpeed = sheet.number(wave::waveSpeed);
  } else {
    main.medium = wave::read(sheet, *pipe, wave::readSiteSoil(sheet, *pipe));
  }
  if (!sheet.refused()) readFlow(sheet, main);
  if (sheet.refused()) return std::nullopt;
  complete(main, sheet);
  if (main.velocity == 0 && main.frictionDrop > 0) return sheet.refuse(surge::frictionDrop, "loss-without-flow");
  if (main.friction) {
    line::noteIdleViscosity(sheet, *main.friction, main.velocity * pipe->bore / main.friction->viscosity);
  }
  const std::optional<surge::Input> rated = surge::read(sheet, *pipe);
  if (!rated) return std::nullopt;
  main.rated = *rated;
  main.factoryTest = surge::readFactoryTest(sheet, *pipe);
  main.basis = static_cast<Basis>(std::find(basisIds.begin(), basisIds.end(), sheet.word(judgeBy)) - basisIds.begin());
  return main;
}

/// Copies those of the fields that are given, if they played a part.
void handOn(Sheet& sheet, bool used, std::initializer_list<const Field*> fields, Record& to) {
  for (const Field* field : fields) {
    if (!used || !sheet.has(*field)) continue;
    put(to, field->id, field->type == Type::Number ? Scalar(sheet.peek(*field)) : Scalar(sheet.word(*field)));
  }
}

}  // namespace

std::optional<Closure> readClosure(Sheet& sheet) {
  std::optional<Main> main = readMain(sheet);
  if (!main) return std::nullopt;
  std::optional<valve::Valve> chosen = valve::read(sheet);
  if (!chosen) return std::nullopt;
  Closure in{std::move(*main), std::move(*chosen), sheet.number(closingTime), surge::readVacuum(sheet)};
  in.outletPressure = sheet.numberIfGiven(outletPressure);
  if (in.outletPressure && !withinLimit(*in.outletPressure, in.highestOutlet()))
    return sheet.refuse(outletPressure, "outlet-pressure-too-high", {{"max", std::max(0.0, in.highestOutlet())}});
  if (in.time > in.longestTime()) return sheet.refuse(closingTime, "too-many-phases", {{"max", in.longestTime()}});
  return in;
}

std::optional<Trip> readTrip(Sheet& sheet) {
  std::optional<Main> main = readMain(sheet);
  if (!main) return std::nullopt;
  if (sheet.peek(crestDistance) > main->length) {
    return sheet.refuse(crestDistance, "exceeds-other", {{"other", common::length.id}});
  }
  Trip in{std::move(*main), sheet.number(stopTime), sheet.number(maxVacuum), surge::readVacuum(sheet)};
  if (in.main.velocity > 0 && !in.separates()) in.crestDistance = sheet.numberIfGiven(crestDistance);
  in.crestHeight = sheet.numberIfGiven(crestHeight);
  in.rise = sheet.numberIfGiven(rise);
  const double highest = std::min(in.main.staticPressure / in.main.weight(), in.main.length);
  if (!withinLimit(in.rise.value_or(0), highest)) return sheet.refuse(rise, "rise-too-high", {{"max", highest}});
  return in;
}

std::optional<Start> readStart(Sheet& sheet) {
  std::optional<Main> main = readMain(sheet);
  if (!main) return std::nullopt;
  if (main->pipe.bore == 0) return sheet.refuse(section::pipe, "pipe-required");
  // The flow given only sets the main's resistance, which a trickle would not show.
  if (constexpr double slowest = 0.01; main->velocity < slowest) {
    return sheet.refuse(main->flow ? common::flow : common::velocity, "design-flow-needed");
  }
  std::optional<pump::Curve> curve = pump::read(sheet);
  if (!curve) return std::nullopt;
  Start in{std::move(*main), std::move(*curve), sheet.number(suctionPressure), sheet.number(lines)};
  if (in.shutoff() > in.main.staticPressure + 1) return in;
  const double lift = (in.main.staticPressure - in.suctionPressure) / in.main.weight();
  return sheet.refuse(pump::curve, "pump-cannot-lift", {{"head", in.curve.shutoffHead}, {"lift", lift}});
}

Part partOf(Sheet& sheet, const Main& main, const transient::Pipeline& line, const valve::Valve* valve,
            std::optional<Point> crest) {
  const transient::Stretch& stretch = line.stretches.front();
  const Material* material = main.pipe.material != &surge::unknownMaterial ? main.pipe.material : nullptr;
  const double end = line.profile.back().y;
  Record row = main.pipe.bore > 0 ? simulation::sectionOf(main.pipe, main.length, end)
                                  : simulation::sectionOf(stretch, material, main.length, end);
  // The simulation has no fields for the wall's or the soil's own elasticity.
  const bool ownSpeed = main.medium && !sheet.has(section::elasticModulus) && !sheet.has(wave::soilModulus) &&
                        main.medium->poisson.source.reference != typedIn.reference &&
                        !(main.medium->soil && sheet.has(wave::soilPoisson));
  if (!ownSpeed) put(row, wave::waveSpeed.id, stretch.waveSpeed);
  if (!main.friction) put(row, line::frictionFactor.id, stretch.frictionFactor);
  const FrictionLaw* law = main.friction ? main.friction->law : nullptr;
  handOn(sheet, true, {&rating::pressureClass}, row);
  handOn(sheet, law != nullptr && law->usesRoughness(), {&line::roughness}, row);

  Record shared;
  Report quiet;
  handOn(sheet, true, {&common::temperature, &wave::density}, shared);
  handOn(sheet, !line.pump, {&surge::allowedVacuum}, shared);
  handOn(sheet, limitsOf(main, quiet).byClass > 0, {&surge::surgeFrequency, &surge::surgeAllowance}, shared);
  handOn(sheet, law != nullptr, {&line::frictionLaw, &line::kinematicViscosity}, shared);
  handOn(sheet, law != nullptr && law->form == FrictionLaw::Form::HazenWilliams, {&line::hazenWilliamsC}, shared);
  handOn(sheet, ownSpeed, {&wave::bulkModulus}, shared);
  handOn(sheet, ownSpeed && main.medium->soil, {&wave::surroundingSoil, &common::axisDepth}, shared);
  if (const ElasticSoil* ofSite = ownSpeed ? wave::readSiteSoil(sheet, main.pipe) : nullptr)
    put(shared, wave::surroundingSoil.id, ofSite->id);
  handOn(sheet, ownSpeed && !main.medium->soil, {&wave::restraint}, shared);
  std::vector<Record> rows{row};
  if (crest) {
    put(rows.front(), common::length.id, crest->x);
    put(rows.front(), simulation::endElevation.id, crest->y);
    put(row, common::length.id, main.length - crest->x);
    rows.push_back(std::move(row));
  }
  return simulation::partOf(line, {std::move(rows), std::move(shared), valve});
}

}  // namespace napor::hammer
