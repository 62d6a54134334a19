/**
 * What stands in for "try all" in Algorithm 3. The paper has nothing of this.
 *
 * <p>Algorithm 3 goes through all profiles and all their plans, but it needs only two things of them: the next profile
 * that is not failing, which {@link ProfileSearch} finds with the counts of {@link Room} and {@link Overbooking}, and a
 * valid plan, which {@link PlanSearch} finds by a matching.
 * {@link SectionFourTrial} runs the algorithm where the theorem promises nothing.
 *
 * @apiNote Internal: not part of the library's API.
 */
package org.bcoloring.feedbackedge.shortcuts;
