#include <gmock/gmock.h>

#include "engine/base/error.h"
#include "tests/support/expectations.h"

namespace backsight {
namespace {

TEST(Message, IsTranslatedByItsPatternsAndKeepsNamesAsTheyAre) {
  const Message message = refusal_of([] {
                            require_within(phrase("The sigma of {0}", "P1.5 {0}"), 2.5, 0.5, 1);
                          }).settled_by("--flag");
  EXPECT_EQ(to_text(message),
            "The sigma of P1.5 {0} is 2.5, but must be from 0.5 to 1. The flag --flag settles it.");
  const Language bracketed{[](std::string_view english) { return '[' + std::string(english) + ']'; }, ',',
                           false};
  EXPECT_EQ(to_text(message, bracketed), "[[The sigma of P1.5 {0}] is 2,5, but must be [from 0,5 to 1].]");
}

TEST(Message, TranslatesEachItemOfAList) {
  const Message message = listing(make_message(MessageCode::rank_defect, ""),
                                  std::array{phrase("the position in {0}", "X"), phrase("the focal length")});
  EXPECT_THAT(to_text(message), testing::HasSubstr(" the position in X, the focal length."));
  const Language bracketed{[](std::string_view english) { return '[' + std::string(english) + ']'; }};
  EXPECT_THAT(to_text(message, bracketed), testing::HasSubstr(" [the position in X], [the focal length]."));
}

}  // namespace
}  // namespace backsight
