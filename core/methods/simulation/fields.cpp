#include "methods/simulation/fields.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::simulation {
namespace {

bool readOwnPipe(Sheet& sheet, Section& made) {
  const bool speedGiven = sheet.has(wave::waveSpeed);
  const bool ownFriction = sheet.has(line::frictionFactor);
  // A bore with its wave speed and friction needs no material, and is then not taken for PVC-U.
  const bool bare = speedGiven && ownFriction && sheet.has(section::bore) && !sheet.has(section::pipe) &&
                    !sheet.has(section::material) && !sheet.has(section::outerDiameter) && !sheet.has(section::wall);
  const std::optional<Pipe> pipe = bare
                                       ? Pipe{.material = &surge::unknownMaterial, .bore = sheet.number(section::bore)}
                                       : section::read(sheet, speedGiven ? section::Needs::Bore : section::Needs::Wall);
  if (!pipe) return false;
  made.pipe = *pipe;
  if (speedGiven) {
    wave::noteGivenSpeed(sheet.number(wave::waveSpeed), *pipe, sheet);
  } else {
    made.medium = wave::read(sheet, *pipe);
    if (!made.medium) return false;
    made.waveSpeed = wave::speedOf(*made.medium, *pipe, sheet);
  }
  if (!ownFriction) made.friction = line::readFriction(sheet, *pipe->material);
  if (made.friction) line::roughnessSuits(sheet, *made.friction, pipe->bore);
  if (const auto rated = surge::read(sheet, *pipe)) made.limits = surge::limitsOf(*pipe, made.rated = *rated, sheet);
  return !sheet.refused();
}

void readGoal(Sheet& sheet, Input& in) {
  const transient::Pipeline& line = in.line;
  // A calculator that has no such field searches for nothing.
  const auto* goal = std::find(goalIds.begin(), goalIds.end(), sheet.word(find));
  in.goal = goal != goalIds.end() ? static_cast<Goal>(goal - goalIds.begin()) : Goal::Nothing;
  in.takesFound = leftToFind(sheet, eventTime) || leftToFind(sheet, airVolume);
  const bool timed = line.event != transient::Event::None && !(line.pump && line.event == transient::Event::PumpTrip);
  if (in.goal == Goal::EventTime && !timed) sheet.refuse(find, "no-time-to-find");
  if (in.goal == Goal::AirVolume && line.protection.kind != transient::Protection::Kind::AirVessel) {
    sheet.refuse(find, "no-vessel-to-find");
  }
}

void refuseUnfitGrid(Sheet& sheet, const Input& in) {
  using namespace transient;
  const Grid grid = gridOf(in);
  if (!grid.affordable()) {
    const double longest = grid.timeStep * grid.mostAffordableSteps();
    sheet.refuse(in.reaches ? reaches : duration, "run-too-long", {{"max", longest}});
  } else if (grid.frictionPerReach > mostFrictionPerReach) {
    const double least = std::ceil(grid.totalReaches * grid.frictionPerReach / mostFrictionPerReach);
    sheet.refuse(reaches, "too-few-reaches", {{"min", least}});
  }
}

}  // namespace

bool leftToFind(Sheet& sheet, const Field& field) {
  return !sheet.has(field) && sheet.word(find) == (field.id == eventTime.id ? "event-time" : "air-volume");
}

transient::Liquid readLiquid(Sheet& sheet, double density) {
  return {density, surge::boilingPressure(sheet.number(common::temperature)) / (density * gravity),
          sheet.has(gasFraction) ? sheet.peek(gasFraction) : gasFraction.fallback.number};
}

std::vector<Section> readSections(Sheet& sheet) {
  constexpr int pipesWorked = 3;
  std::vector<Section> all;
  int pipes = 0;
  double elevation = sheet.number(startElevation);
  const std::size_t count = sheet.rows(sections).size();
  for (std::size_t row = 0; row < count && !sheet.refused(); ++row) {
    sheet.enterRow(sections, row, pipes < pipesWorked);
    const bool continues = !all.empty() && !section::given(sheet);
    Section made = continues ? all.back() : Section{};
    if (!continues && readOwnPipe(sheet, made)) ++pipes;
    for (const Field& ofPipe : {section::material, rating::pressureClass, line::roughness}) {
      if (continues && sheet.has(ofPipe)) sheet.refuse(section::pipe, "needed-with", {{"other", ofPipe.id}});
    }
    made.continues = continues;
    if (sheet.has(wave::waveSpeed)) made.medium.reset();
    made.waveSpeed = sheet.numberIfGiven(wave::waveSpeed).value_or(made.waveSpeed);
    if (const auto factor = sheet.numberIfGiven(line::frictionFactor)) {
      made.friction.reset();
      made.givenFactor = *factor;
    }
    made.length = sheet.number(common::length);
    // At the far end it would be part of the valve's flow, or the reservoir's.
    made.drawOff = row + 1 < count ? sheet.numberIfGiven(drawOff).value_or(0) : 0;
    made.endElevation = sheet.numberIfGiven(endElevation).value_or(elevation);
    if (!withinLimit(std::abs(made.endElevation - elevation), made.length)) {
      sheet.refuse(endElevation, "steeper-than-upright");
    }
    elevation = made.endElevation;
    all.push_back(std::move(made));
    sheet.leaveRow();
  }
  if (sheet.refused()) all.clear();
  return all;
}

double readChainage(Sheet& sheet, const Field& field, const transient::Pipeline& line) {
  const double at = sheet.number(field);
  if (!withinLimit(at, line.length())) sheet.refuse(field, "beyond-the-line", {{"max", line.length()}});
  return at;
}

std::optional<Input> read(Sheet& sheet) {
  Input in{readSections(sheet), {}, sheet.numberIfGiven(duration), sheet.numberIfGiven(reaches)};
  if (sheet.refused()) return std::nullopt;
  transient::Pipeline& line = in.line;
  line.profile = {{0, sheet.number(startElevation)}};
  for (const Section& each : in.sections) {
    line.profile.push_back({line.profile.back().x + each.length, each.endElevation});
  }
  line.liquid = readLiquid(sheet, sheet.number(wave::density));
  in.vacuum = surge::readVacuum(sheet);
  if (!readEvent(sheet, in.sections, line) || !readProtection(sheet, line)) return std::nullopt;
  if (line.protection.kind == transient::Protection::Kind::AirVessel) in.vessel = readVessel(sheet);
  if (sheet.flag(unsteadyFriction)) {
    line.unsteadyFriction = unsteadyCoefficient(line, line::readViscosity(sheet).value_or(1), sheet);
  }
  in.probeChainage = sheet.has(probeChainage) ? readChainage(sheet, probeChainage, line) : line.length() / 2;
  sheet.echo(probeChainage, std::min(in.probeChainage, probeChainage.max));
  readGoal(sheet, in);
  if (!sheet.refused()) refuseUnfitGrid(sheet, in);
  if (sheet.refused()) return std::nullopt;
  return in;
}

}  // namespace napor::simulation
