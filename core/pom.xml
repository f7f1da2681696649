<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trackledger</groupId>
    <artifactId>trackledger</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trackledger-core</artifactId>
  <description>The network, the aggregates, the rules and the journal</description>

  <dependencies>
    <dependency>
      <groupId>org.axonframework</groupId>
      <artifactId>axon-eventsourcing</artifactId>
      <exclusions>
        <exclusion>
          <groupId>com.thoughtworks.xstream</groupId>
          <artifactId>xstream</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
      <version>5.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>com.zaxxer</groupId>
      <artifactId>HikariCP</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The other modules' tests share the fixture railway. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Mutation testing of the rules: mvn -pl core -Pmutation -Dquick test-compile pitest:mutationCoverage -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>org.trackledger.core.rules.*</param>
                <param>org.trackledger.core.protection.*</param>
                <param>org.trackledger.core.fieldwork.*</param>
                <param>org.trackledger.core.consequence.*</param>
                <param>org.trackledger.core.occupancy.TrafficPicture*</param>
                <param>org.trackledger.core.authority.Survey*</param>
              </targetClasses>
              <targetTests>
                <param>org.trackledger.core.*</param>
              </targetTests>
              <excludedTestClasses>
                <param>*PropertyTest</param>
                <param>org.trackledger.core.journal.*</param>
              </excludedTestClasses>
              <classpathDependencyExcludes>
                <!-- It would be started for every test of every mutant, and the rules have no properties here. -->
                <param>net.jqwik:jqwik-engine</param>
              </classpathDependencyExcludes>
              <threads>1</threads>
              <jvmArgs>
                <!-- Each mutant runs for moments, so the optimising compiler never pays its way. -->
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-Dtrackledger.skipRetake=true</arg>
              </jvmArgs>
              <mutationThreshold>90</mutationThreshold>
              <outputFormats>
                <format>HTML</format>
                <format>CSV</format>
              </outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
