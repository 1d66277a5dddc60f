#include "methods/rating/trial.hpp"

#include "methods/rating/terms.hpp"
#include "methods/section/section.hpp"

namespace napor::rating {
namespace {

bool namesWall(const Message& remedy) { return remedy.code == "pipe-passes" || remedy.code == "series-passes"; }

Result tryWall(const Sheet& sheet, const Pipe& pipe, const Message& wall) {
  const Scalar listed = valueIn(wall.details, "pipe");
  const Scalar thickness = pipe.outerDiameter / valueIn(wall.details, "sdr").number;
  return sheet.tryWith({{section::pipe.id, listed},
                        {section::outerDiameter.id, listed.present() ? Scalar() : pipe.outerDiameter},
                        {section::wall.id, listed.present() ? Scalar() : thickness},
                        {section::bore.id, {}}});
}

}  // namespace

std::optional<Message> withdrawWall(Report& report) { return report.withdraw(pressureCheck, namesWall); }

void confirmWall(Sheet& sheet, const Pipe& pipe) {
  const std::optional<Message> wall = withdrawWall(sheet);
  if (!wall) return;
  // The trial confirms its own wall in turn. Each is thicker than the last, so the series ends it.
  const Result trial = tryWall(sheet, pipe, *wall);
  const Check* made = findById(trial.checks, pressureCheck.term.id);
  if (made == nullptr) return;
  if (made->passed) sheet.leadWith(pressureCheck, *wall);
  for (const Message& remedy : made->remedies) {
    if (namesWall(remedy)) sheet.leadWith(pressureCheck, remedy);
  }
}

}  // namespace napor::rating
